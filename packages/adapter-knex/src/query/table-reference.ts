import { type Builder, builderOf, type Client, clausesOf, isRaw, type Raw } from '../internals.js';
import { databaseName, databasePath, splitAlias } from '../names.js';

/** What `from` or `join` was given. With neither `path` nor `subquery`, it is raw SQL. */
export interface TableReference {
  /** The name in the database of a table or CTE, schema first where there is one. */
  readonly path?: readonly string[] | undefined;
  readonly subquery?: Builder | undefined;
  /** The name by which Knex's other clauses know it. */
  readonly label?: string | undefined;
  /** The same, as the database sees it. */
  readonly alias?: string | undefined;
}

const standIns = new WeakMap<Raw, TableReference>();

/** Notes that raw SQL of our own is a table. */
export function standingFor(reference: TableReference, raw: Raw): Raw {
  standIns.set(raw, reference);
  return raw;
}

export function isCte(builder: Builder, { path }: TableReference): boolean {
  return (
    path?.length === 1 &&
    clausesOf(builder, 'with').some(({ alias }) => databaseName(builder.client, alias) === path[0])
  );
}

/** Several tables come from an object with several keys, such as `{ a: 'artist', b: 'album' }`. */
export function referencesOf(client: Client, table: unknown, schema: string | undefined): TableReference[] {
  if (table === undefined || table === null) return [];
  const isAliasObject = typeof table === 'object' && !('client' in table && 'toSQL' in table);
  if (!isAliasObject) return [referenceOf(client, table, schema)];
  return Object.entries(table).map(([label, aliased]) => ({
    ...referenceOf(client, aliased, undefined),
    ...named(client, label),
  }));
}

function referenceOf(client: Client, table: unknown, schema: string | undefined): TableReference {
  if (typeof table === 'string') {
    const [name, alias] = splitAlias(table);
    const path = databasePath(client, schema ? `${schema}.${name}` : name);
    const label = alias ?? name.slice(name.lastIndexOf('.') + 1);
    return { path, label, alias: databaseName(client, label) };
  }
  if (isRaw(table)) {
    if (typeof table.ref !== 'string') return standIns.get(table) ?? {};
    const reference = referenceOf(client, table.ref, table._schema ?? undefined);
    return table._alias ? { ...reference, ...named(client, table._alias) } : reference;
  }
  const subquery = builderOf(client, table);
  return { subquery, ...named(client, subquery?._single.as) };
}

function named(client: Client, label: string | undefined): TableReference {
  return label === undefined ? {} : { label, alias: databaseName(client, label) };
}
