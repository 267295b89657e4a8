import { DefinitionError } from '@pluckmap/core';
import * as drizzle from 'drizzle-orm';
import { aliasOf, fieldsOf, identityOf, kindOf, kindsOf, originOf, unexpected } from './entities.js';
import type { Database, DrizzleColumn, Fields, Source, SqlNode } from './objects.js';

/** A relation of either version, with its columns given by property. */
export interface DeclaredRelation {
  readonly many: boolean;
  readonly optional: boolean;
  readonly target: Source;
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly through?: { readonly table: Source; readonly from: readonly string[]; readonly to: readonly string[] };
  /** A relation that takes its columns from its inverse takes the filter too, which is then about its own source. */
  readonly filter?: { readonly on: 'source' | 'target'; sql(alias: string): SqlNode };
}

/** 0.45: what `relations()` declares. */
interface OldRelation {
  readonly sourceTable: Source;
  readonly referencedTable: Source;
  readonly relationName: string | undefined;
  readonly config?: { readonly fields?: readonly DrizzleColumn[]; readonly references?: readonly DrizzleColumn[] };
}

interface KeyedColumn {
  readonly _: { readonly key: string };
}

/** 1.0: what `defineRelations()` declares. */
interface NewRelation {
  readonly relationType: 'one' | 'many';
  readonly optional?: boolean;
  readonly sourceTable: Source;
  readonly targetTable: Source;
  readonly sourceColumns: readonly KeyedColumn[];
  readonly targetColumns: readonly KeyedColumn[];
  readonly through?: { readonly source: readonly KeyedColumn[]; readonly target: readonly KeyedColumn[] };
  readonly throughTable?: Source;
  readonly where: unknown;
  readonly isFilterReversed?: boolean;
}

/** The relations that the database was given for a source, by name. Each is read when it is first needed. */
export function declaredRelationsOf(database: Database, source: Source): [string, () => DeclaredRelation][] {
  return Object.entries(relationsOf(database, source))
    .filter(([, relation]) => kindOf(relation)?.startsWith('Relation'))
    .map(([name, relation]) => [
      name,
      () =>
        database._.relations ? readNew(relation as NewRelation) : readOld(database, name, relation as OldRelation),
    ]);
}

function relationsOf({ _: { schema, relations } }: Database, source: Source): Fields {
  const identity = identityOf(source);
  const entries = relations
    ? Object.values(relations).filter(({ table }) => identityOf(table) === identity)
    : Object.values(schema ?? {}).filter(({ columns }) => columns === fieldsOf(source));
  // A table that is exported under two names has two entries.
  return Object.assign({}, ...entries.map((entry) => entry.relations));
}

function readOld(database: Database, name: string, relation: OldRelation): DeclaredRelation {
  const many = kindsOf(relation)[0] === 'Many';
  const target = relation.referencedTable;
  const properties = (columns: readonly DrizzleColumn[]): string[] =>
    columns.map((column) => originOf(column).property);
  const { fields, references } = relation.config ?? {};
  if (fields && references) {
    const optional = fields.some((field) => !field.notNull);
    return { many, optional, target, from: properties(fields), to: properties(references) };
  }
  const inverse = inverseOf(database, name, relation);
  return { many, optional: true, target, from: properties(inverse.references), to: properties(inverse.fields) };
}

function inverseOf(database: Database, name: string, relation: OldRelation): Required<OldRelation['config'] & object> {
  const { sourceTable, referencedTable, relationName } = relation;
  const leadingBack = (Object.values(relationsOf(database, referencedTable)) as OldRelation[]).filter(
    (other) =>
      identityOf(other.referencedTable) === identityOf(sourceTable) &&
      (relationName === undefined || other.relationName === relationName),
  );
  const linked = leadingBack.flatMap(({ config, relationName: otherName }) =>
    config?.fields && config.references ? [{ fields: config.fields, references: config.references, otherName }] : [],
  );
  const [only, ...others] = linked.length > 1 ? linked.filter(({ otherName }) => otherName === relationName) : linked;
  if (only && others.length === 0) return only;
  const described = `The relation "${name}" of ${aliasOf(sourceTable)}`;
  throw new DefinitionError(
    linked.length > 1
      ? `${described} matches several relations of ${aliasOf(referencedTable)}. Give each pair a relationName of its own.`
      : `${described} has no columns. Declare the one() that leads back from ${aliasOf(referencedTable)}, with its fields and references, and pass it to drizzle() in the schema.`,
  );
}

function readNew(relation: NewRelation): DeclaredRelation {
  const { through, throughTable, sourceColumns, targetColumns } = relation;
  if (!sourceColumns?.[0]?._ || !targetColumns) throw unexpected('a relation');
  const keys = (columns: readonly KeyedColumn[]): string[] => columns.map((column) => column._.key);
  const filter = filterOf(relation);
  return {
    many: relation.relationType === 'many',
    optional: relation.optional !== false,
    target: relation.targetTable,
    from: keys(sourceColumns),
    to: keys(targetColumns),
    ...(through &&
      throughTable && { through: { table: throughTable, from: keys(through.source), to: keys(through.target) } }),
    ...(filter && { filter }),
  };
}

type FilterCompiler = (table: Source, filter: unknown) => { readonly sql: unknown[] | undefined };

function filterOf({ where, isFilterReversed, sourceTable, targetTable }: NewRelation): DeclaredRelation['filter'] {
  if (typeof where !== 'object') return undefined;
  // A named import would fail to load under 0.45.
  const compile = Reflect.get(drizzle as object, 'relationsFilterToSQL') as FilterCompiler | undefined;
  if (!compile) {
    throw new DefinitionError(
      'A relation has a filter of Drizzle 1.0, but "drizzle-orm" resolves to an older version here. Install one version of it.',
    );
  }
  const table = (isFilterReversed ? sourceTable : targetTable) as drizzle.Table;
  const chunksFor = (alias: string): unknown[] | undefined => compile(drizzle.aliasedTable(table, alias), where).sql;
  const chunks = chunksFor(aliasOf(table));
  if (chunks === undefined) return undefined;
  if (!Array.isArray(chunks)) throw unexpected("a relation's filter");
  return {
    on: isFilterReversed ? 'source' : 'target',
    sql: (alias) => new drizzle.SQL(chunksFor(alias) as drizzle.SQLChunk[]) as unknown as SqlNode,
  };
}
