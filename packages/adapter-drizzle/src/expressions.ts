import { DefinitionError } from '@pluckmap/core';
import { type Column, driverType, isReference, type OrmExpression, type OrmType } from '@pluckmap/core/adapter';
import { sql } from 'drizzle-orm';
import { typeOfColumn, typeOfExpression } from './column-types.js';
import { behindReference, fieldBehind, placeholderName, render } from './fragments.js';
import {
  type AliasedNode,
  aliasOf,
  asSelect,
  beforeRenaming,
  type Database,
  flatten,
  isColumn,
  kindOf,
  originOf,
  type SqlNode,
} from './internals/index.js';
import { fieldOf, selectOf } from './models.js';

/** Drizzle's column or SQL as an attribute. */
export function translateExpression(database: Database, value: object): OrmExpression | undefined {
  const { dialect } = database;
  const param = placeholderName(value);
  if (param !== undefined) return { sql: render(dialect, value), type: driverType, nullable: true, param };
  const type = typeOf(value, database);
  if (!type) return undefined;
  // Even a column that is never null can be, through an outer join.
  const facts = { type, nullable: true, readsEnclosingRows: true };

  if (isColumn(value)) {
    const column = render(dialect, beforeRenaming(value));
    return {
      ...facts,
      sql: selectOf(value, dialect)?.(column) ?? column,
      name: value.isAlias ? value.name : originOf(value).property,
      table: aliasOf(value.table),
    };
  }
  if (kindOf(value) !== 'SQL.Aliased') return { ...facts, sql: render(dialect, value) };
  const { sql: node, fieldAlias, isSelectionField } = value as AliasedNode;
  return { ...facts, sql: render(dialect, isSelectionField ? value : node), name: fieldAlias };
}

/** A select has the type of what it selects. */
function typeOf(value: object, database: Database): OrmType | undefined {
  if (isColumn(value)) return typeOfColumn(value, database);
  if (kindOf(value) === 'SQL') return typeOfSql(value as SqlNode, database);
  if (kindOf(value) === 'SQL.Aliased') return typeOfSql((value as AliasedNode).sql, database);
  const query = asSelect(value);
  const first = query && flatten(query.config.fields, true)[0];
  return first && typeOf(first.value, database);
}

/** Drizzle's `min` and `max` take the decoder of a column, and make a string of all else, a reference included. */
function typeOfSql(node: SqlNode, database: Database): OrmType {
  const { queryChunks: chunks, decoder } = node;
  const isExtreme = (): boolean =>
    chunks.length === 3 &&
    decoder.mapFromDriverValue === String &&
    /^(min|max)\($/.test(render(database.dialect, chunks[0]).join(''));
  const source = isReference(decoder) ? decoder : isExtreme() && isReference(chunks[1]) ? chunks[1] : undefined;
  if (source === undefined) return typeOfExpression(node, database);
  const field = fieldBehind(source as object);
  if (isColumn(field)) return typeOfExpression(Object.create(node, { decoder: { value: field } }), database);
  return (field && typeOf(field, database)) ?? driverType;
}

const refusal = {
  mapToDriverValue(): never {
    throw new DefinitionError(
      "A reference means something only inside its presenter's shape or scopes. In a query of Drizzle's own, use the table's column.",
    );
  },
};

/** What makes a reference a `SQLWrapper`, and an encoder for the values that `eq` and the like compare with it. */
export function referenceMembers(reference: object, column: Column): object {
  return {
    [behindReference]: fieldOf(column),
    getSQL: () => sql`${sql.param(reference, refusal)}`,
    shouldOmitSQLParens: () => true,
    ...refusal,
  };
}
