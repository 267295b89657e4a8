import { LimitError } from '../errors.js';
import type {
  AggregateAttribute,
  Attribute,
  ChoiceAttribute,
  ObjectAttribute,
  RelationAttribute,
} from '../ir/attribute.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import type { Column, Hop } from '../ir/model.js';
import { clause, orderClause, whereClause } from '../sql/clauses.js';
import { Joins } from '../sql/joins.js';
import { rowsOfKeys } from '../sql/keyed-rows.js';
import { firstOfParent, listOfParent, type Selector, tableOf, withJoins } from '../sql/subqueries.js';
import { Aliases, type Table, withTable } from '../sql/tables.js';
import { Frame } from './frame.js';
import type { Output, Step } from './plan.js';
import { type Placement, placementOf } from './policy.js';
import { aggregateScalar, type Place, scalarOf, valueOutput } from './values.js';

/** Walks a shape: selects what it needs into the place's frame, and says how to make a result of that. */
export function outputOf(attribute: Attribute, place: Place): Output {
  switch (attribute.kind) {
    case 'column':
    case 'joined':
    case 'expression':
      return valueOutput(scalarOf(attribute, place), place);
    case 'constant':
      return attribute;
    case 'mapped': {
      const inputs = attribute.inputs.map((input) => outputOf(input, { ...place, isInput: true }));
      return { kind: 'mapped', inputs, compute: attribute.compute, path: place.path };
    }
    case 'object':
      return objectOutput(attribute, place);
    case 'tuple': {
      const items = attribute.items.map((item, index) => outputOf(item, at(place, index)));
      return { kind: 'tuple', items, frozen: freezes(place) };
    }
    case 'choice':
      return choiceOutput(attribute, place);
    case 'aggregate': {
      const placement = decide(attribute, place);
      return placement.as === 'batched'
        ? batch(attribute, placement, place)
        : valueOutput(aggregateScalar(attribute, place), place);
    }
    case 'relation': {
      const placement = decide(attribute, place);
      if (placement.as === 'batched') return batch(attribute, placement, place);
      return placement.as === 'joined' ? joinedOutput(attribute, place) : nestedOutput(attribute, place);
    }
  }
}

export function at(place: Place, key: string | number): Place {
  return { ...place, path: `${place.path}.${key}` };
}

export function decide(attribute: RelationAttribute | AggregateAttribute, { policy, path, frame }: Place): Placement {
  const placement = placementOf(attribute, { policy, path, inJson: frame.inJson, takesJoins: frame.takesJoins });
  if (placement.as === 'joined') frame.statement.notes.push(`${path} is joined: ${placement.reason}.`);
  if (placement.as === 'nested') frame.statement.notes.push(`${path} is a subquery: ${placement.reason}.`);
  return placement;
}

/** Joins a to-one relation. `presence` is null exactly when there is no related row. */
export function join(attribute: RelationAttribute, place: Place): { inner: Place; presence: Column; table: Table } {
  const table = (place.frame.joins as Joins).add(attribute.rows, place);
  const presence = ((attribute.rows.hops.at(-1) as Hop).on[0] as Hop['on'][number]).to;
  return { inner: enter(attribute, table, place.frame, place), presence, table };
}

/** Whether a joined relation's shape is null of itself when the row is missing. */
export function isNullWhenMissing({ shape, shapeRow }: RelationAttribute): boolean {
  if (shape.kind !== 'column' || shape.row !== shapeRow) return false;
  const { type, compute, select } = shape.column;
  return !compute && !select && !(type.origin === 'orm' && type.decodesNull);
}

/** A subquery that gives a relation as JSON text, made of `element` for each row. */
export function jsonSubquery(
  attribute: RelationAttribute,
  place: Place,
  element: (inner: Place) => Fragment,
): Fragment {
  const { dialect } = place;
  const select: Selector = ({ table, order }) => {
    const joins = new Joins(false);
    const text = element(enter(attribute, table, new Frame(joins, place.frame), place));
    return {
      value: attribute.many ? dialect.json.list(text, orderClause(order, dialect)) : text,
      joins: () => joins.sql(),
    };
  };
  if (attribute.many) return listOfParent(attribute.rows, place, select);
  return fragment`coalesce(${firstOfParent(attribute.rows, place, select)}, 'null')`;
}

/** Closes the frame of a statement. */
export function stepOf(output: Output, reason: string, { frame, path, dialect }: Place): Step {
  if (frame.columns.length === 0) frame.select(['1']);
  const width = frame.columns.length;
  if (width > dialect.maxColumns) {
    throw new LimitError(`The shape selects ${width} columns, and the database takes ${dialect.maxColumns}.`, { path });
  }
  const layout = { reads: frame.reads, output };
  return {
    path,
    reason: [reason, ...new Set(frame.notes)].join(' '),
    width,
    layout,
    children: frame.children,
    origins: frame.origins,
  };
}

function freezes({ strict, isInput }: Place): boolean {
  return strict && !isInput;
}

function enter({ rows, shapeRow }: RelationAttribute, table: Table, frame: Frame, place: Place): Place {
  const { tables } = withTable(place, table, rows.row, shapeRow);
  return { ...place, tables, frame, row: shapeRow, isTop: false, guards: frame === place.frame ? place.guards : [] };
}

function objectOutput({ entries, behaviour }: ObjectAttribute, outer: Place): Output {
  const place = { ...outer, strict: behaviour?.strict ?? outer.strict };
  const frozen = freezes(place);
  const lazyKeys = frozen ? undefined : behaviour?.lazy?.keys;
  return {
    kind: 'object',
    entries: entries.map(([key, attribute]) => [key, outputOf(attribute, at(place, key))]),
    frozen,
    path: place.path,
    behaviour,
    lazyKeys: behaviour && lazyKeys?.map((column) => outputOf({ kind: 'column', row: behaviour.row, column }, place)),
  };
}

function choiceOutput(attribute: ChoiceAttribute, place: Place): Output {
  const selector = outputOf(attribute.selector, place);
  const cases = [...attribute.cases].map(([value, shape]): [string, Output] => {
    const guards = selector.kind === 'value' ? [...place.guards, { selector, value }] : place.guards;
    return [value, outputOf(shape, { ...place, guards })];
  });
  return { kind: 'choice', selector, cases: new Map(cases) };
}

function joinedOutput(attribute: RelationAttribute, place: Place): Output {
  const { inner, presence, table } = join(attribute, place);
  const output = outputOf(attribute.shape, inner);
  if (isNullWhenMissing(attribute)) return output;
  const { frame, dialect, path } = place;
  const key = table.column(presence);
  const column = frame.select(frame.inJson ? dialect.json.cell(key, presence.type) : key);
  return { kind: 'joined', presence: frame.read({ as: 'integer', column, path }), output };
}

function nestedOutput(attribute: RelationAttribute, place: Place): Output {
  const { frame, dialect, path } = place;
  let layout: Step['layout'] | undefined;
  const sql = jsonSubquery(attribute, place, (inner) => {
    layout = { output: outputOf(attribute.shape, inner), reads: inner.frame.reads };
    return inner.frame.jsonRow(dialect);
  });
  const read = frame.read({
    as: 'nested',
    column: frame.select(sql),
    path,
    many: attribute.many,
    layout: layout as Step['layout'],
  });
  return { kind: 'nested', read, frozen: attribute.many && freezes(place) };
}

/** Gives a relation or an aggregate a statement of its own, over the keys of all its parents. */
function batch(attribute: RelationAttribute | AggregateAttribute, { reason }: Placement, outer: Place): Output {
  const { dialect, path } = outer;
  const parent = tableOf(attribute.rows.parent, outer);
  const { on } = attribute.rows.hops[0] as Hop;
  const isWide = on.some(({ from: { type } }) => type.origin === 'declared' && type.base === 'bigint');
  const exact = (sql: Fragment): Fragment => (isWide && dialect.keys.wide?.(sql)) || sql;
  const parentKey = on.map(({ from }) => {
    const column = outer.frame.select(exact(dialect.keys.token(parent.column(from, path), from.type.storage)));
    return outer.frame.read({ as: from.type.storage === 'integer' ? 'integer' : 'text', column, path });
  });

  const joins = new Joins(false);
  const frame = new Frame(joins);
  const start: Place = { ...outer, frame, aliases: new Aliases(), tables: new Map(), guards: [], isTop: false };
  const many = attribute.kind === 'relation' && attribute.many;
  const rows = rowsOfKeys(attribute.rows, attribute.kind === 'relation' && !many, start);
  const key = rows.keys[0] as Fragment;
  const keyColumn = frame.select(exact(key));

  let output: Output = { kind: 'constant', value: true };
  if (attribute.kind === 'relation') output = outputOf(attribute.shape, enter(attribute, rows.table, frame, start));
  else if (attribute.fn !== 'exists') output = valueOutput(aggregateScalar(attribute, start, rows.table), start);

  const step = stepOf(output, reason, start);
  const { prefix, hint } = frame.buildsJson ? dialect.json : { prefix: '', hint: '' };
  const ending =
    attribute.kind === 'aggregate' ? clause('group by ', key) : orderClause(many ? rows.order : [], dialect);
  const from = withJoins(rows, () => joins.sql());
  const sql = fragment`${prefix}select ${hint}${frame.selectList()} from ${from}${whereClause(rows.where)}${ending}`;

  const { firstPosition } = rows;
  const child =
    outer.frame.children.push({ ...step, sql, parentKey, guards: outer.guards, keyColumn, firstPosition }) - 1;
  const missing =
    attribute.kind === 'relation' ? null : attribute.fn === 'count' ? 0 : attribute.fn === 'exists' ? false : null;
  return { kind: 'loaded', child, many, missing, frozen: many && freezes(outer) };
}
