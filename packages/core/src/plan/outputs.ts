import { LimitError } from '../errors.js';
import type {
  AggregateAttribute,
  Attribute,
  ChoiceAttribute,
  ObjectAttribute,
  RelationAttribute,
} from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import type { Column, Hop } from '../ir/model.js';
import { clause, orderClause, whereClause } from '../sql/clauses.js';
import { isOwnRows } from '../sql/documents.js';
import { isIndexed, isSingular } from '../sql/indexes.js';
import { picksRows } from '../sql/joined-rows.js';
import { Joins } from '../sql/joins.js';
import { rowsOfKeys } from '../sql/keyed-rows.js';
import { firstOfParent, listOfParent, type Selector, tableOf, withJoins } from '../sql/subqueries.js';
import { Aliases, type Table, withTable } from '../sql/tables.js';
import type { Fetch, Output, Step } from './plan.js';
import { placementOf } from './policy.js';
import { SelectBuilder } from './select-builder.js';
import type { Level } from './stacked-lists.js';
import { treeStep } from './tree.js';
import { aggregateScalar, type PlanContext, scalarOf, valueOutput } from './values.js';

/** Walks a shape: selects what it needs into the context's builder, and says how to make a result of that. */
export function outputOf(attribute: Attribute, context: PlanContext): Output {
  switch (attribute.kind) {
    case 'column':
    case 'joined':
    case 'expression':
      return valueOutput(scalarOf(attribute, context), context);
    case 'constant':
      return attribute;
    case 'param': {
      const read = context.builder.read({ as: 'param', column: -1, name: attribute.name });
      return { kind: 'value', read, type: driverType, path: context.path };
    }
    case 'mapped': {
      const inputs = attribute.inputs.map((input) => outputOf(input, { ...context, isInput: true }));
      return { kind: 'mapped', inputs, compute: attribute.compute, path: context.path };
    }
    case 'object':
      return objectOutput(attribute, context);
    case 'tuple': {
      const items = attribute.items.map((item, index) => outputOf(item, at(context, index)));
      return { kind: 'tuple', items, frozen: freezes(context) };
    }
    case 'choice':
      return choiceOutput(attribute, context);
    case 'aggregate': {
      const placement = decide(attribute, context);
      return placement.as === 'batched'
        ? batch(attribute, placement, context)
        : valueOutput(aggregateScalar(attribute, context), context);
    }
    case 'relation': {
      const { level, ...placement } = decide(attribute, context);
      if (level) return stackedOutput(attribute, level, placement, context);
      if (placement.as === 'batched') return batch(attribute, placement, context);
      return placement.as === 'joined' ? joinedOutput(attribute, context) : nestedOutput(attribute, context);
    }
  }
}

export function at(context: PlanContext, key: string | number): PlanContext {
  return { ...context, path: `${context.path}.${key}` };
}

/** Settles how a relation or an aggregate is fetched. A stacked list is joined at once, since that may not be possible. */
export function decide(
  attribute: RelationAttribute | AggregateAttribute,
  context: PlanContext,
): Fetch & { level?: Level } {
  const { policy, path, builder, stack } = context;
  let fetch = {
    path,
    ...placementOf(attribute, {
      policy,
      path,
      inJson: builder.inJson,
      takesJoins: builder.takesJoins,
      isSingular: () => isSingular(attribute.rows, context),
      isIndexed: () => isIndexed(attribute.rows, context),
    }),
  };
  const level = fetch.as === 'stacked' ? stack?.add(attribute as RelationAttribute, builder, context) : undefined;
  if (typeof level === 'string') fetch = { path, as: 'batched', reason: level };
  builder.statement.fetches.push(fetch);
  return typeof level === 'object' ? { ...fetch, level } : fetch;
}

/** Joins a to-one relation. `presence` is null exactly when there is no related row. */
export function join(
  attribute: RelationAttribute,
  context: PlanContext,
): { inner: PlanContext; presence: Column; table: Table } {
  const table = (context.builder.joins as Joins).add(attribute.rows, context);
  const presence = ((attribute.rows.hops.at(-1) as Hop).on[0] as Hop['on'][number]).to;
  return { inner: enter(attribute, table, context.builder, context), presence, table };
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
  context: PlanContext,
  element: (inner: PlanContext) => Fragment,
): Fragment {
  const { dialect } = context;
  const select: Selector = ({ table, order }) => {
    const joins = new Joins(false);
    const text = element(enter(attribute, table, new SelectBuilder(joins, context.builder), context));
    return {
      value: attribute.many ? dialect.json.list(text, orderClause(order, dialect)) : text,
      joins: () => joins.sql(),
    };
  };
  const subquery = (attribute.many ? listOfParent : firstOfParent)(attribute.rows, context, select);
  const sql = (context.builder.inJson && dialect.json.nested?.(subquery)) || subquery;
  return attribute.many ? sql : fragment`coalesce(${sql}, 'null')`;
}

/** Closes the builder of a statement. */
export function stepOf(output: Output, reason: string, { builder, path, dialect }: PlanContext): Step {
  if (builder.columns.length === 0) builder.select(['1']);
  const width = builder.columns.length;
  if (width > dialect.maxColumns) {
    throw new LimitError(`The shape selects ${width} columns, and the database takes ${dialect.maxColumns}.`, { path });
  }
  const layout = { reads: builder.reads, output };
  return {
    path,
    reason,
    fetches: builder.fetches,
    width,
    layout,
    children: builder.children,
    origins: builder.origins,
  };
}

function freezes({ strict, isInput }: PlanContext): boolean {
  return strict && !isInput;
}

function enter(attribute: RelationAttribute, table: Table, builder: SelectBuilder, context: PlanContext): PlanContext {
  const { rows, shapeRow } = attribute;
  const { tables } = withTable(context, table, rows.row, shapeRow);
  return {
    ...context,
    tables,
    builder,
    row: shapeRow,
    isTop: false,
    sorted: sortsRows(attribute, context) ? table : undefined,
    guards: builder === context.builder ? context.guards : [],
  };
}

function sortsRows({ rows, many }: RelationAttribute, context: PlanContext): boolean {
  const { query } = rows.scope;
  if (!context.rereads || (query && !isOwnRows(query, rows.row.model))) return false;
  return many || !isSingular(rows, context);
}

function objectOutput({ entries, behaviour }: ObjectAttribute, outer: PlanContext): Output {
  const context = { ...outer, strict: behaviour?.strict ?? outer.strict };
  const frozen = freezes(context);
  const lazyKeys = frozen ? undefined : behaviour?.lazy?.keys;
  return {
    kind: 'object',
    entries: entries.map(([key, attribute]) => [key, outputOf(attribute, at(context, key))]),
    frozen,
    path: context.path,
    behaviour,
    lazyKeys: behaviour && lazyKeys?.map((column) => outputOf({ kind: 'column', row: behaviour.row, column }, context)),
  };
}

function choiceOutput(attribute: ChoiceAttribute, context: PlanContext): Output {
  const selector = outputOf(attribute.selector, context);
  const cases = [...attribute.cases].map(([value, shape]): [string, Output] => {
    const guards = selector.kind === 'value' ? [...context.guards, { selector, value }] : context.guards;
    return [value, outputOf(shape, { ...context, guards })];
  });
  return { kind: 'choice', selector, cases: new Map(cases) };
}

function joinedOutput(attribute: RelationAttribute, context: PlanContext): Output {
  const { inner, presence, table } = join(attribute, context);
  const output = outputOf(attribute.shape, inner);
  if (isNullWhenMissing(attribute)) return output;
  const { builder, dialect, path } = context;
  const key = table.column(presence);
  const column = builder.select(builder.inJson ? dialect.json.cell(key, presence.type) : key);
  return { kind: 'joined', presence: builder.read({ as: 'integer', column, path }), output };
}

function nestedOutput(attribute: RelationAttribute, context: PlanContext): Output {
  const { builder, dialect, path } = context;
  let layout: Step['layout'] | undefined;
  const sql = jsonSubquery(attribute, context, (inner) => {
    layout = { output: outputOf(attribute.shape, inner), reads: inner.builder.reads };
    return inner.builder.jsonRow(dialect);
  });
  const column = builder.select(sql);
  builder.values.set(column, { type: undefined, isComputed: true });
  const read = builder.read({
    as: 'nested',
    column,
    path,
    many: attribute.many,
    layout: layout as Step['layout'],
  });
  return { kind: 'nested', read, frozen: attribute.many && freezes(context) };
}

function stackedOutput(attribute: RelationAttribute, level: Level, { reason }: Fetch, outer: PlanContext): Output {
  const { many, shape } = attribute;
  const entered = enter(attribute, level.rows?.table as Table, level.builder, outer);
  // The statement's own sort goes by the ids of its rows.
  const inner = picksRows(attribute.rows, many, outer) ? entered : { ...entered, sorted: undefined };
  const step = stepOf(outputOf(shape, inner), reason, inner);
  const child =
    outer.builder.children.push({ ...step, kind: 'stacked', level: level.number, guards: outer.guards }) - 1;
  return { kind: 'loaded', child, many, missing: null, frozen: many && freezes(outer) };
}

/** Gives a relation or an aggregate a statement of its own, over the keys of all its parents. */
function batch(attribute: RelationAttribute | AggregateAttribute, { reason }: Fetch, outer: PlanContext): Output {
  const { dialect, path } = outer;
  const parent = tableOf(attribute.rows.parent, outer);
  const { on } = attribute.rows.hops[0] as Hop;
  const hasInteger = on.some(({ from }) => from.type.storage === 'integer');
  const exact = (sql: Fragment): Fragment => (hasInteger && dialect.keys.integer?.(sql)) || sql;
  const isPlain =
    on.length === 1 && on.every(({ from: { type } }) => type.kind === 'integer' && type.storage === 'integer');
  const cellToken = isPlain ? dialect.keys.cellToken : undefined;
  const keyOf = (table: Table, builder: SelectBuilder): number[] =>
    on.map(({ from }) => {
      const value = table.column(from, path);
      const column = builder.select(cellToken ? value : exact(dialect.keys.token(value, from.type.storage)));
      return builder.read({ as: from.type.storage === 'integer' ? 'integer' : 'text', column, path });
    });
  const parentKey = keyOf(parent, outer.builder);

  const joins = new Joins(false);
  const builder = new SelectBuilder(joins);
  const start: PlanContext = { ...outer, builder, aliases: new Aliases(), tables: new Map(), guards: [], isTop: false };
  const many = attribute.kind === 'relation' && attribute.many;
  const rows = rowsOfKeys(attribute, start);
  const key = rows.keys[0] as Fragment;
  const keyColumn = builder.select(exact(key));

  let output: Output = { kind: 'constant', value: true };
  if (attribute.kind === 'relation') output = outputOf(attribute.shape, enter(attribute, rows.table, builder, start));
  else if (attribute.fn !== 'exists') output = valueOutput(aggregateScalar(attribute, start, rows.table), start);

  const recursion = attribute.kind === 'relation' ? attribute.recursion : undefined;
  const nextKey = recursion ? keyOf(rows.table, builder) : [];
  if (many && builder.carriesDocuments) builder.select(dialect.joins.sortedByRowId?.(key) ?? key);
  const step = stepOf(output, reason, start);
  const { prefix, hint } = builder.buildsJson ? dialect.json : { prefix: '', hint: '' };
  const ending =
    attribute.kind === 'aggregate' ? clause('group by ', key) : orderClause(many ? rows.order : [], dialect);
  const from = withJoins(rows, () => joins.sql());
  const sql = fragment`${prefix}select ${hint}${builder.selectList()} from ${from}${whereClause(rows.where)}${ending}`;

  const { firstPosition } = rows;
  const level = {
    ...step,
    kind: 'batched' as const,
    sql,
    parentKey,
    cellToken,
    guards: outer.guards,
    keyColumn,
    firstPosition,
  };
  const child = outer.builder.children.push(recursion ? treeStep(level, recursion, nextKey, many) : level) - 1;
  const missing =
    attribute.kind === 'relation' ? null : attribute.fn === 'count' ? 0 : attribute.fn === 'exists' ? false : null;
  return { kind: 'loaded', child, many, missing, frozen: many && freezes(outer) };
}
