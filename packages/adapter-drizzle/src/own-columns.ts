import type { Model, Part, RowVariable } from '@pluckmap/core/adapter';
import { Resolved } from './fragments.js';
import {
  aliasOf,
  asSelect,
  beforeRenaming,
  type DrizzleColumn,
  identityOf,
  isColumn,
  isSource,
  kindOf,
  originOf,
  qualifiedNameOf,
  type SqlNode,
  sqlLike,
  type Wrapper,
} from './internals/index.js';
import { tableBehind } from './models.js';

/**
 * Inside a relation, tables go by generated names. There `books.title` means the title of the nearest enclosing row
 * of `books`, unless a subquery selects from that table itself.
 */
export function bindColumns(chunk: unknown, rows: readonly RowVariable[], hidden: readonly string[] = []): unknown {
  if (isColumn(chunk)) {
    const part = hidden.includes(aliasOf(chunk.table)) ? undefined : partOf(beforeRenaming(chunk), rows);
    return part ? new Resolved([part]) : chunk;
  }
  if (Array.isArray(chunk)) return chunk.map((member) => bindColumns(member, rows, hidden));
  const query = asSelect(chunk);
  if (query) {
    const { table, joins = [] } = query.config;
    const inner = [...hidden, ...namesAmong([table, ...joins.map((join) => join.table)])];
    const statement = bindColumns(query.getSQL(), rows, inner) as SqlNode;
    return { getSQL: () => statement } satisfies Wrapper;
  }
  if (kindOf(chunk) !== 'SQL') return chunk;
  const node = chunk as SqlNode;
  const inner = [...hidden, ...namesAmong(node.queryChunks)];
  return sqlLike(
    node,
    node.queryChunks.map((child) => bindColumns(child, rows, inner)),
    node.shouldInlineParams,
  );
}

function namesAmong(chunks: readonly unknown[]): string[] {
  return chunks.filter(isSource).map((source) => aliasOf(source as object));
}

function partOf(column: DrizzleColumn, rows: readonly RowVariable[]): Part | undefined {
  const origin = originOf(column);
  const isOf = (model: Model): boolean => {
    const table = tableBehind(model);
    if (!table || identityOf(table) !== identityOf(origin.column.table)) return false;
    return aliasOf(column.table) === qualifiedNameOf(table).at(-1);
  };
  const row = rows.findLast(({ model }) => isOf(model));
  const found = row?.model.columns.get(origin.property);
  return row && found && { kind: 'column', row, hops: [], column: found };
}
