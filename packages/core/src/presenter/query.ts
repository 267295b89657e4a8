import type { ShapeUsage } from '../contract/adapter.js';
import { InvalidInputError } from '../errors.js';
import { dialectOf, type Runtime } from '../execute/call.js';
import type { Fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import type { Query } from '../ir/query.js';
import { helpers } from '../shape/helpers.js';
import type { ShapeContext } from '../shape/pending.js';
import { SqlText } from '../shape/sql.js';
import { settle } from '../shape/translate.js';
import { everyRow, rootAlias } from '../sql/root.js';

export function rootContext({ adapter, hidden }: Runtime): ShapeContext {
  return { adapter, path: 'root', rows: [], ancestors: [], helpers, hidden };
}

/** Hand-written SQL, ours or the ORM's, as a fragment. */
export function handWritten(query: unknown, runtime: Runtime): Fragment | undefined {
  if (!(query instanceof SqlText)) return undefined;
  return settle(query.fragment, rootContext(runtime));
}

/** Turns what a call was given as its query into IR. */
export function translateQuery(query: unknown, model: Model, usage: ShapeUsage, runtime: Runtime): Query {
  if (query === undefined) return everyRow(model, dialectOf(runtime));
  const sql = handWritten(query, runtime);
  if (sql)
    return {
      kind: 'statement',
      alias: model.source.kind === 'table' ? (model.source.name.at(-1) as string) : rootAlias,
      sql,
    };
  if (typeof query === 'string') {
    throw new InvalidInputError('A plain string is never taken as SQL. Write sql`…`, or use sql.bind().', {
      path: 'root',
    });
  }
  if (query === null)
    throw new InvalidInputError('The query is null. To present every row, leave it out.', { path: 'root' });
  if (model.source.kind === 'statement' && !model.source.queryable) {
    throw new InvalidInputError('A sqlSource is its own query. Leave the query out, or pass hand-written SQL.', {
      path: 'root',
    });
  }
  return runtime.adapter.query(query, model, usage);
}
