import { DefinitionError, LimitError } from '../errors.js';
import type { Attribute, ColumnPath, ExpressionAttribute, RowVariable } from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, joinFragments, type Part } from '../ir/fragment.js';
import { rowsIn } from '../ir/free-rows.js';
import { targetOf } from '../ir/model.js';
import { Pending, type ShapeContext } from './pending.js';
import { type Reference, referenceOf, referTo } from './reference.js';
import { interpolated, NamedParam, SqlText } from './sql.js';
import { bindTableNames } from './table-names.js';
import { declarationOf } from './types.js';

const maxDepth = 32;

/** Turns what a shape callback returned into IR. */
export function translate(shape: unknown, context: ShapeContext): Attribute {
  const reference = referenceOf(shape);
  if (reference) return translateReference(reference, context);
  if (shape instanceof Pending) return shape.build(context);
  if (shape instanceof SqlText) return translateSql(shape, context);
  if (shape instanceof NamedParam) return { kind: 'param', name: shape['~param'] };
  if (shape === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof shape)) {
    return { kind: 'constant', value: shape };
  }
  if (typeof shape !== 'object') throw new DefinitionError(whyNoShape(shape), context);

  const own = context.adapter.expression?.(shape, context.rows);
  if (own?.param !== undefined) return { kind: 'param', name: own.param };
  if (own) {
    const sql = settle(own.sql, context, own.readsEnclosingRows);
    if (own.table !== undefined && rowsIn(sql).length === 0) requireRoot(context);
    return { kind: 'expression', sql, type: own.type, nullable: own.nullable };
  }
  if (Array.isArray(shape)) return translateTuple(shape, context);
  const prototype = Object.getPrototypeOf(shape);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return translateObject(shape, context);
  throw new DefinitionError(whyNoShape(shape), context);
}

/** Runs a shape callback on a row, and marks the object that stands for that row. */
export function translateCallback(callback: unknown, row: RowVariable, outer: ShapeContext): Attribute {
  if (typeof callback !== 'function') {
    throw new DefinitionError('Expected a function that returns a shape, such as (row) => ({ id: row.id }).', outer);
  }
  const context = within(row, outer);
  const shape = translate(
    callback(referTo(row, context.path, context.adapter, context.hidden), context.helpers),
    context,
  );
  return shape.kind === 'object' ? { ...shape, behaviour: { row, methods: [], strict: undefined } } : shape;
}

export function within(row: RowVariable, context: ShapeContext): ShapeContext {
  if (context.rows.length > maxDepth) throw tooDeep(context.path);
  return { ...context, rows: [...context.rows, row] };
}

/** Checks the nesting of a finished shape, whose reused presenters were each within the limit alone. */
export function checkDepth(attribute: Attribute, path: string, depth = 0): void {
  if (depth > maxDepth) throw tooDeep(path);
  if (attribute.kind === 'relation') checkDepth(attribute.shape, path, depth + 1);
  if (attribute.kind === 'object')
    for (const [key, child] of attribute.entries) checkDepth(child, `${path}.${key}`, depth);
  if (attribute.kind === 'tuple') for (const item of attribute.items) checkDepth(item, path, depth);
  if (attribute.kind === 'mapped') for (const input of attribute.inputs) checkDepth(input, path, depth);
  if (attribute.kind === 'choice') for (const shape of attribute.cases.values()) checkDepth(shape, path, depth);
}

/** Finishes a user's SQL: the ORM's own expressions and our aggregates inside it stop being values. */
export function settle(sql: Fragment, context: ShapeContext, readsEnclosingRows = false): Fragment {
  let nearest = readsEnclosingRows;
  const expand = (part: Part): Fragment | Part => {
    if (typeof part === 'string') return part;
    if (part.kind === 'column') requireInReach(part, context);
    if (part.kind === 'list' && part.values.some((value) => asParam(value, context) !== value)) {
      return joinFragments(part.values.map((value) => interpolated(asParam(value, context))));
    }
    if (part.kind !== 'value' || typeof part.value !== 'object' || part.value === null) return part;
    if (part.value instanceof Pending) return sqlOfHelper(part.value, context);
    const own = context.adapter.expression?.(part.value, context.rows);
    if (own?.readsEnclosingRows) nearest = true;
    return own ? own.sql.flatMap(expand) : part;
  };
  // Names are bound in the whole, since one piece may open a subquery that another is inside.
  const whole = sql.flatMap(expand);
  return bindTableNames(whole, context, nearest);
}

/** The ORM's own placeholder as a `param()`. Any other value stays as it is. */
export function asParam(value: unknown, { adapter }: Pick<ShapeContext, 'adapter'>): unknown {
  const isForeign = typeof value === 'object' && value !== null && !referenceOf(value);
  const name = isForeign ? adapter.expression?.(value)?.param : undefined;
  return name === undefined ? value : new NamedParam(name);
}

/** The SQL of a condition or an order term. */
export function sqlOf(value: unknown, context: ShapeContext, role: string): Fragment {
  if (referenceOf(value) || value instanceof SqlText || value instanceof Pending)
    return settle(interpolated(value), context);
  const own =
    typeof value === 'object' && value !== null ? context.adapter.expression?.(value, context.rows) : undefined;
  if (own) return settle(own.sql, context, own.readsEnclosingRows);
  const reason =
    typeof value === 'boolean'
      ? 'It returned a boolean: JavaScript compared the references, not the rows.'
      : typeof value === 'string'
        ? 'A plain string is never taken as SQL.'
        : 'It returned no SQL.';
  throw new DefinitionError(`${role} must return a column or sql\`…\`. ${reason}`, context);
}

export function requireInReach({ row }: Pick<ColumnPath, 'row'>, context: ShapeContext): void {
  if (context.rows.includes(row)) return;
  throw new DefinitionError(
    `This reference to ${row.model.name} was kept from another callback. Use this one's argument.`,
    context,
  );
}

export function requireRoot(context: ShapeContext): void {
  if (context.rows.length === 1) return;
  throw new DefinitionError(
    "A column of the query's own tables can only stand at the top of a shape. Inside a relation, use the callback's argument.",
    context,
  );
}

function translateReference(reference: Reference, context: ShapeContext): Attribute {
  requireInReach(reference, context);
  const { row, hops, nullable, name } = reference;
  if (reference.kind === 'row') {
    const way =
      hops.length === 0 || reference.prefix ? 'columns(…)' : reference.many ? 'many(…, shape)' : 'one(…, shape)';
    throw new DefinitionError(`A whole row or relation is no attribute. Say what to show of it with ${way}.`, context);
  }
  if (reference.many) {
    throw new DefinitionError(
      'This column has many values. List them with many(), or use sum(), min() or max().',
      context,
    );
  }
  if (hops.length === 0) return { kind: 'column', row, column: reference.column };
  const target: RowVariable = { model: targetOf(hops) };
  return {
    kind: 'relation',
    many: false,
    nullable,
    rows: { parent: row, hops, name: name?.slice(0, -reference.column.property.length - 1), row: target, scope: {} },
    shape: { kind: 'column', row: target, column: reference.column },
    shapeRow: target,
  };
}

function translateSql({ fragment, type, schema }: SqlText, context: ShapeContext): ExpressionAttribute {
  const declared = type && declarationOf(type, context.path);
  const sql = settle(fragment, context);
  return {
    kind: 'expression',
    sql,
    type: declared?.type ?? driverType,
    nullable: declared?.allowsNull ?? true,
    schema,
  };
}

function translateTuple(shape: readonly unknown[], context: ShapeContext): Attribute {
  if (shape.length === 0)
    throw new DefinitionError('The shape is empty. For a constant empty array, write value([]).', context);
  return { kind: 'tuple', items: Array.from(shape, (item, index) => translate(item, inside(shape, index, context))) };
}

function translateObject(shape: object, context: ShapeContext): Attribute {
  const given = Object.entries(shape);
  const entries = given
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [key, translate(member, inside(shape, key, context))] as const);
  // An inner object may lose all its keys to conditions; a whole row may not.
  if (given.length === 0 || (entries.length === 0 && context.ancestors.length === 0)) {
    throw new DefinitionError('The shape is empty. Give it an attribute, such as { id: row.id }.', context);
  }
  return { kind: 'object', entries };
}

function inside(container: object, key: string | number, context: ShapeContext): ShapeContext {
  if (context.ancestors.includes(container)) throw new LimitError('The shape contains itself.', context);
  if (context.ancestors.length > 4 * maxDepth) throw tooDeep(context.path);
  return { ...context, path: `${context.path}.${key}`, ancestors: [...context.ancestors, container] };
}

function sqlOfHelper(helper: Pending<unknown>, context: ShapeContext): Fragment {
  const attribute = helper.build(context);
  if (attribute.kind === 'aggregate') return [{ kind: 'aggregate', attribute }];
  if (attribute.kind === 'joined') return [attribute];
  throw new DefinitionError(
    'Of the helpers, only column, count, exists, sum, avg, min and max can stand inside SQL.',
    context,
  );
}

function tooDeep(path: string): LimitError {
  return new LimitError(`The shape nests more than ${maxDepth} levels deep. Does it contain itself?`, { path });
}

function whyNoShape(value: unknown): string {
  if (value === undefined)
    return 'The shape is undefined. To return an object from an arrow function, write (row) => ({ … }).';
  if (typeof value === 'function') return 'A function is no attribute. Compute a value with map(row.column, fn).';
  if (value instanceof Promise) return 'A shape callback cannot be async: it runs once, on references.';
  return 'This is no attribute. Wrap a constant in value(…), and pass a presenter to many() or one().';
}
