import { type Fragment, identifier, type JoinedTable, type OrderTerm, orderTermsOf } from '@pluckmap/core/adapter';
import { type Builder, clausesOf } from '../internals.js';
import type { Renderer } from './renderer.js';
import { columnIn, type Selected } from './select-list.js';

export function orderOf(renderer: Renderer, builder: Builder): OrderTerm[] {
  return clausesOf(builder, 'order').flatMap((clause) => orderTermsOf(renderer.order(clause)));
}

/**
 * In `order by`, a bare name or a number means a member of the select list before it means a column. Core replaces that
 * list, so this finds what the term stands for.
 */
export function memberOrdered(
  builder: Builder,
  { expression }: OrderTerm,
  list: readonly Selected[],
  tables: readonly JoinedTable[],
): Pick<Selected, 'sql' | 'name'> | undefined {
  const position = positionIn(expression);
  if (position !== undefined) {
    return list.slice(0, position).some(({ name }) => name === '*') ? undefined : list[position - 1];
  }
  const column = columnIn(builder.client, expression);
  if (column === undefined || column.table !== undefined) return undefined;
  const { name } = column;
  const listed = list.find((member) => member.name === name);
  if (listed) return listed;
  const table = tables.find(
    ({ alias, model }) =>
      list.some((member) => member.name === '*' && member.column?.table === alias) &&
      [...(model?.columns.values() ?? [])].some((candidate) => candidate.name === name),
  );
  return table && { sql: identifier(table.alias, name), name };
}

export function positionIn(expression: Fragment): number | undefined {
  const [text] = expression;
  return expression.length === 1 && typeof text === 'string' && /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
}
