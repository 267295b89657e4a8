import { stringify } from '../base/json-value.js';
import type { Attribute, ColumnAttribute, RelationAttribute } from '../ir/attribute.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import { aggregateSubquery } from '../sql/subqueries.js';
import { at, decide, isNullWhenMissing, join, jsonSubquery, outputOf } from './outputs.js';
import type { Layout } from './plan.js';
import { SelectBuilder } from './select-builder.js';
import { type PlanContext, scalarOf } from './values.js';

/**
 * Has the database write a result's final JSON. Where it cannot be sure of a value, it leaves a gap: the gap's number
 * and the exact inputs, between two control characters that JSON text never holds. JavaScript fills only those.
 */

export const gapStart = '\u0001';
export const gapEnd = '\u0002';

/** Literal text, or SQL that gives text. */
type Piece = string | Fragment;

export function jsonTextOf(attribute: Attribute, context: PlanContext, gaps: Layout[]): Fragment {
  const merged: Piece[] = [];
  for (const piece of piecesOf(attribute, context, gaps)) {
    if (typeof piece === 'string' && typeof merged.at(-1) === 'string') merged[merged.length - 1] += piece;
    else merged.push(piece);
  }
  const { json } = context.dialect;
  return json.concat(merged.map((piece) => (typeof piece === 'string' ? json.literal(piece) : piece)));
}

function piecesOf(attribute: Attribute, context: PlanContext, gaps: Layout[]): Piece[] {
  const listed = (members: Piece[][]): Piece[] =>
    members.flatMap((member, index) => (index > 0 ? [',', ...member] : member));
  const gap = (): Fragment => gapFor(attribute, context, gaps);
  switch (attribute.kind) {
    case 'constant':
      // An object can change after the plan is made.
      return [typeof attribute.value === 'object' && attribute.value !== null ? gap() : stringify(attribute.value)];
    case 'object': {
      const members = attribute.entries.map(([key, child]) => [
        `${JSON.stringify(key)}:`,
        ...piecesOf(child, at(context, key), gaps),
      ]);
      return ['{', ...listed(members), '}'];
    }
    case 'tuple':
      return ['[', ...listed(attribute.items.map((item, index) => piecesOf(item, at(context, index), gaps))), ']'];
    case 'column':
      return [columnText(attribute, context, gap)];
    case 'relation':
      return [relationText(attribute, context, gaps)];
    case 'aggregate':
      if (attribute.fn === 'count') return [fragment`concat(${aggregateSubquery(attribute, context)})`];
      return [
        attribute.fn === 'exists'
          ? fragment`case when ${aggregateSubquery(attribute, context)} then 'true' else 'false' end`
          : gap(),
      ];
    default:
      return [gap()];
  }
}

function columnText(attribute: ColumnAttribute, context: PlanContext, gap: () => Fragment): Fragment {
  const { json } = context.dialect;
  const { sql, type } = scalarOf(attribute, context);
  const isDeclared = type.origin === 'declared';
  if (attribute.column.select || (!isDeclared && !type.transparent)) return gap();
  switch (type.kind) {
    case 'integer':
      return type.storage === 'integer' ? json.integer(sql, type, gap) : gap();
    case 'boolean':
      return json.boolean(sql, type, gap);
    case 'text':
    case 'uuid':
      return isDeclared || ['text', 'enum'].includes(type.storage) ? json.string(sql, type, gap) : gap();
    case 'decimal':
      return !isDeclared && type.storage === 'decimal' ? json.string(sql, type, gap) : gap();
    default:
      return gap();
  }
}

function relationText(attribute: RelationAttribute, context: PlanContext, gaps: Layout[]): Fragment {
  const element = (inner: PlanContext): Fragment => jsonTextOf(attribute.shape, inner, gaps);
  if (decide(attribute, context).as !== 'joined') return jsonSubquery(attribute, context, element);
  const { inner, presence, table } = join(attribute, context);
  if (isNullWhenMissing(attribute)) return element(inner);
  return fragment`case when ${table.column(presence)} is null then 'null' else ${element(inner)} end`;
}

function gapFor(attribute: Attribute, context: PlanContext, gaps: Layout[]): Fragment {
  const { dialect } = context;
  const builder = new SelectBuilder(context.builder.joins, context.builder);
  const output = outputOf(attribute, { ...context, builder });
  const number = gaps.push({ output, reads: builder.reads }) - 1;
  const { json } = dialect;
  return json.concat([
    json.control(gapStart),
    json.literal(String(number)),
    builder.jsonRow(dialect),
    json.control(gapEnd),
  ]);
}
