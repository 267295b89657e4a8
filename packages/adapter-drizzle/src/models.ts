import { DefinitionError, UnsupportedError } from '@pluckmap/core';
import { type Column, type Fragment, fragment, type Hop, type Model, type Relation } from '@pluckmap/core/adapter';
import { typeOfColumn, typeOfExpression } from './column-types.js';
import { render } from './fragments.js';
import {
  type AliasedNode,
  aliasOf,
  constraintsOf,
  type Database,
  type DeclaredRelation,
  type Dialect,
  type DrizzleColumn,
  declaredRelationsOf,
  type Field,
  fieldsOf,
  flatten,
  hasForeignKey,
  identityOf,
  isColumn,
  kindOf,
  nameOf,
  originOf,
  qualifiedNameOf,
  type Source,
  subqueryOf,
} from './internals/index.js';

/** What a model was made from. */
interface Declaration {
  readonly source: Source;
  /** The sets of properties that no two rows share. */
  readonly uniqueKeys: readonly (readonly string[])[];
}

const declarations = new WeakMap<Model, Declaration>();
const fields = new WeakMap<Column, object>();

/** The table, view or subquery of a model. One that `sqlSource` made has none. */
export function sourceOf(model: Model): Source | undefined {
  return declarations.get(model)?.source;
}

/** The source of a model, or of the one that `sqlSource` based it on. */
export function tableBehind(model: Model | undefined): Source | undefined {
  return model && (sourceOf(model) ?? tableBehind(model.base));
}

/** The column or aliased SQL that a column was made from. */
export function fieldOf(column: Column): object | undefined {
  return fields.get(column);
}

/** The models of one database, each made once. They depend on its casing, codecs and relations. */
export class Models {
  readonly #database: Database;
  readonly #models = new WeakMap<object, Model>();

  constructor(database: Database) {
    this.#database = database;
  }

  of(source: Source): Model {
    const identity = identityOf(source);
    let model = this.#models.get(identity);
    if (model === undefined) {
      model = this.#create(source);
      this.#models.set(identity, model);
    }
    return model;
  }

  #create(source: Source): Model {
    const { dialect } = this.#database;
    const kind = kindOf(source);
    const name = kind === 'Subquery' ? [aliasOf(source)] : qualifiedNameOf(source);
    const columns = new Map(
      flatten(fieldsOf(source), true).flatMap((field) => {
        const column = columnOfField(field, source, this.#database);
        return column ? [[column.property, column] as const] : [];
      }),
    );
    const [primaryKey, uniqueKeys] = kind === 'Table' ? keysOf(source) : [[], []];
    const model: Model = {
      name: name.join('.'),
      source:
        kind === 'Subquery'
          ? { kind: 'statement', sql: render(dialect, subqueryOf(source).sql), queryable: true }
          : { kind: 'table', name },
      columns,
      flat: kind === 'Table',
      relations: new Map(
        declaredRelationsOf(this.#database, source).map(([property, read]) => {
          let relation: Relation | undefined;
          return [property, () => (relation ??= this.#relation(model, property, read()))];
        }),
      ),
      primaryKey: primaryKey.map((property) => columns.get(property) as Column),
    };
    declarations.set(model, { source, uniqueKeys });
    return model;
  }

  #relation(
    model: Model,
    name: string,
    { many, optional, from, to, through, ...declared }: DeclaredRelation,
  ): Relation {
    const target = this.of(declared.target);
    const junction = through && this.of(through.table);
    const hops =
      through && junction
        ? [hopBetween(model, from, junction, through.from), hopBetween(junction, through.to, target, to)]
        : [hopBetween(model, from, target, to)];
    if (!declared.filter) {
      // Drizzle's relations are only its own word. It takes a foreign key for the row to be there.
      const { source } = declarations.get(model) as { source: Source };
      const isSure =
        !optional &&
        !through &&
        !hops[0]?.on.some(({ from }) => from.nullable) &&
        hasForeignKey(source, from, declared.target);
      return { many, nullable: !many && !isSure, hops };
    }

    const { on, sql } = declared.filter;
    const filter = (alias: string): Fragment => render(this.#database.dialect, sql(alias));
    if (on === 'target') return { many, nullable: true, hops: hops.with(-1, { ...(hops.at(-1) as Hop), filter }) };
    // A hop filters only the rows that it reaches, so the first one leads from the parent to itself.
    const key = model.primaryKey.map((column) => column.property);
    if (key.length === 0) {
      throw new UnsupportedError(
        `The relation "${name}" takes a filter on ${model.name} from its inverse, and ${model.name} has no primary key. Give the relation its own from and to.`,
      );
    }
    return { many, nullable: true, hops: [{ ...hopBetween(model, key, model, key), filter }, ...hops] };
  }
}

function keysOf(table: Source): [primaryKey: readonly string[], uniqueKeys: (readonly string[])[]] {
  const columns = Object.entries(fieldsOf(table) as Readonly<Record<string, DrizzleColumn>>);
  const marked = (mark: 'primary' | 'isUnique'): string[] =>
    columns.filter(([, column]) => column[mark]).map(([property]) => property);
  return [
    constraintsOf(table, 'PrimaryKey')[0] ?? marked('primary'),
    [...marked('isUnique').map((property) => [property]), ...constraintsOf(table, 'UniqueConstraint')],
  ];
}

function hopBetween(source: Model, from: readonly string[], target: Model, to: readonly string[]): Hop {
  const columnOf = (model: Model, property: string | undefined): Column => {
    const column = property === undefined ? undefined : model.columns.get(property);
    if (column && from.length === to.length) return column;
    throw new DefinitionError(
      `A relation from ${source.name} to ${target.name} links (${from.join(', ')}) to (${to.join(', ')}), which are not pairs of their columns.`,
    );
  };
  return {
    target,
    on: from.map((property, index) => ({ from: columnOf(source, property), to: columnOf(target, to[index]) })),
    unique: declarations.get(target)?.uniqueKeys.some((key) => key.every((property) => to.includes(property))),
  };
}

/** SQL without an alias has no name in a view or subquery, and so makes no column. */
function columnOfField({ path, value }: Field, source: Source, database: Database): Column | undefined {
  const { dialect } = database;
  let column: Column;
  if (isColumn(value)) {
    // An outer join in a view can leave any column of a table null.
    const isOwn =
      kindOf(source) !== 'Subquery' && aliasOf(originOf(value).column.table) === qualifiedNameOf(source).at(-1);
    column = {
      property: path,
      name: nameOf(value, dialect),
      type: typeOfColumn(value, database),
      nullable: !(isOwn && value.notNull),
      select: selectOf(value, dialect),
    };
  } else if (kindOf(value) === 'SQL.Aliased') {
    const { fieldAlias, sql } = value as AliasedNode;
    column = { property: path, name: fieldAlias, type: typeOfExpression(sql, database), nullable: true };
  } else {
    return undefined;
  }
  fields.set(column, value);
  return column;
}

/** What 0.45 wraps around a column when it selects it. */
export function selectOf({ columnType }: DrizzleColumn, { codecs }: Dialect): Column['select'] {
  return !codecs && columnType === 'SQLiteNumericBigInt' ? (column) => fragment`cast(${column} as text)` : undefined;
}
