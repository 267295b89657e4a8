import type { Fragment } from '@pluckmap/core/adapter';
import type { Builder, Clause, Client, Raw } from '../internals.js';
import { Spliced } from './placeholders.js';
import { isCte, referencesOf, standingFor, type TableReference } from './table-reference.js';

/**
 * A view of `builder` in which the tables that it reads from `schema`, or from none, are in the schema of the call. That
 * is how `withSchema` on a root query reaches scopes, which were translated long before.
 */
export function inCallSchema(builder: Builder, schema: string | undefined): Builder {
  const { client, _single: single } = builder;
  const move = (table: unknown, own: string | undefined): { table: unknown; schema: undefined } | undefined => {
    const [reference, ...others] = own === schema ? referencesOf(client, table, undefined) : [];
    if (reference?.path?.length !== 1 || others.length > 0 || isCte(builder, reference)) return undefined;
    return { table: tableInCallSchema(client, reference), schema: undefined };
  };
  const statements = builder._statements.map(
    (clause): Clause =>
      clause.grouping === 'join' ? { ...clause, grouping: 'join', ...move(clause.table, clause.schema) } : clause,
  );
  const _single = { ...single, ...move(single.table, single.schema) };
  return Object.assign(Object.create(builder) as Builder, { _single, _statements: statements });
}

/** What `from` or `join` takes for a table whose names are already the database's. */
export function tableInCallSchema(client: Client, reference: TableReference): Raw {
  const { path = [], alias } = reference;
  const table: Fragment = [{ kind: 'identifier', names: path, isTable: true }];
  const aliased: Fragment =
    alias === undefined || alias === path.at(-1) ? table : [...table, ' as ', { kind: 'identifier', names: [alias] }];
  return standingFor(reference, client.raw('?', [new Spliced(aliased)]));
}
