import type { AggregateAttribute } from '../ir/attribute.js';
import { declaredType } from '../ir/column-type.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { instantFormOf, repeatsTimes } from './instants.js';
import type { Context } from './tables.js';

/** On MySQL and MariaDB, `min` and `max` change some values. They are then taken over a form that they leave alone. */

/** Where local times repeat, the first or last instant is found among their texts in UTC. */
export function overInstants(attribute: AggregateAttribute, context: Context): AggregateAttribute {
  const column = extremeColumn(attribute);
  const asInstant = column && instantFormOf(column, context);
  if (!asInstant || !repeatsTimes(attribute.rows.row, column, context)) return attribute;
  return { ...attribute, expression: asInstant(referenceTo(column, attribute)) };
}

/** The bytes of a BIT would become the digits of their number. */
export function overBytes(attribute: AggregateAttribute, { dialect, catalog }: Context): AggregateAttribute {
  const column = extremeColumn(attribute);
  if (!column || !dialect.joins.printsBits || !['binary', 'opaque'].includes(column.type.storage)) return attribute;
  if (catalog?.table(attribute.rows.row.model)?.columns.get(column.name)?.family !== 'bit') return attribute;
  return { ...attribute, expression: dialect.declared(referenceTo(column, attribute), declaredType('binary')) };
}

/** A FLOAT would gain digits inside JSON, or in groups of the rows of a subquery or a view. */
export function overPrintedFloats(
  attribute: AggregateAttribute,
  { dialect: { json }, catalog }: Context,
  inJson: boolean,
  inGroups: boolean,
): AggregateAttribute {
  const { fn, rows, column, expression } = attribute;
  if ((fn !== 'min' && fn !== 'max') || column?.type.storage !== 'float' || !json.printedFloat) return attribute;
  const isWidened = inJson || (inGroups && (rows.scope.query || !catalog?.table(rows.row.model)?.isPlain));
  if (!isWidened) return attribute;
  return { ...attribute, expression: json.printedFloat(expression ?? referenceTo(column, attribute)) };
}

function extremeColumn({ fn, column, expression, type }: AggregateAttribute): Column | undefined {
  return (fn === 'min' || fn === 'max') && !expression && type.storage === column?.type.storage ? column : undefined;
}

function referenceTo(column: Column, { rows }: AggregateAttribute): Fragment {
  return [{ kind: 'column', row: rows.row, hops: [], column }];
}
