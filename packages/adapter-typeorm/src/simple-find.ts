/**
 * The commonest find options, translated with no query builder, which would cost more than all the rest of a small
 * call. Each function gives up on whatever it is not sure of, and TypeORM then renders the whole query.
 */
import { type ClauseQuery, type Fragment, type OrderTerm, ormValue, type Part } from '@pluckmap/core/adapter';
import type { ObjectLiteral, ValueTransformer } from 'typeorm';
import { countOf } from './builder-clauses.js';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import type { FindOptions } from './inference.js';
import { isOperator } from './internals.js';
import { encodeParameter, isParam } from './parameters.js';

/** What is the same in every query of one entity. */
interface Template {
  readonly alias: string;
  readonly from: Fragment;
  /** The SQL of each property that is a stored column. */
  readonly columns: ReadonlyMap<string, { readonly sql: string; readonly bind: Binder }>;
  readonly defaultOrder: readonly OrderTerm[];
  readonly defaultScope: Fragment | undefined;
  readonly scopeWithDeleted: Fragment | undefined;
}

const templates = new WeakMap<Entity, Template>();

function templateOf(entity: Entity, catalog: Catalog): Template {
  const { driver } = catalog.dataSource;
  const { metadata, model } = entity;
  const alias = metadata.name;
  const sqlOf = (name: string): string => `${driver.escape(alias)}.${driver.escape(name)}`;
  const stored = metadata.columns.filter(
    (column) => !column.isVirtual && !column.isVirtualProperty && !column.embeddedMetadata,
  );
  const table = metadata.tablePath.split('.').map((name) => driver.escape(name));
  const template: Template = {
    alias,
    from: [`${table.join('.')} ${driver.escape(alias)}`],
    columns: new Map(
      stored.map((column) => [
        column.propertyPath,
        { sql: sqlOf(column.databaseName), bind: binderOf(column.transformer, catalog) },
      ]),
    ),
    defaultOrder: (model.order ?? []).map(({ column, descending, nulls }) => ({
      expression: column.compute?.(alias) ?? [sqlOf(column.name)],
      descending,
      nulls,
    })),
    defaultScope: model.filter?.(alias, false),
    scopeWithDeleted: model.filter?.(alias, true),
  };
  templates.set(entity, template);
  return template;
}

export function simpleQueryOf(
  { where, order, take, skip, withDeleted }: FindOptions<ObjectLiteral>,
  entity: Entity,
  catalog: Catalog,
): ClauseQuery | undefined {
  if (!isCount(take) || !isCount(skip) || Array.isArray(where)) return undefined;
  const template = templates.get(entity) ?? templateOf(entity, catalog);

  const parts: Part[] = [];
  for (const property in where) {
    const column = template.columns.get(property);
    if (column === undefined) return undefined;
    parts.push(parts.length === 0 ? column.sql : ` and ${column.sql}`);
    if (!appendTest(parts, where[property], column.bind)) return undefined;
  }
  const scope = withDeleted ? template.scopeWithDeleted : template.defaultScope;
  if (scope && parts.length > 0) parts.push(' and ');
  if (scope) parts.push(...scope);

  const orderBy: OrderTerm[] = [];
  for (const property in order) {
    const column = template.columns.get(property);
    const descending = descendingOf.get(order[property]);
    if (column === undefined || descending === undefined) return undefined;
    orderBy.push({ expression: [column.sql], descending });
  }

  return {
    kind: 'clauses',
    alias: template.alias,
    from: template.from,
    where: parts.length > 0 ? parts : undefined,
    filtered: true,
    orderBy: orderBy.length > 0 ? orderBy : template.defaultOrder,
    limit: countOf('take', take),
    offset: countOf('skip', skip),
  };
}

function isCount(count: unknown): boolean {
  return count === undefined || typeof count === 'number';
}

const descendingOf: ReadonlyMap<unknown, boolean> = new Map([
  ['ASC', false],
  ['asc', false],
  ['DESC', true],
  ['desc', true],
]);

const comparisons: ReadonlyMap<string, string> = new Map([
  ['equal', ' = '],
  ['not', ' <> '],
  ['lessThan', ' < '],
  ['lessThanOrEqual', ' <= '],
  ['moreThan', ' > '],
  ['moreThanOrEqual', ' >= '],
  ['like', ' like '],
]);

/** Appends what follows the column in a condition, and tells whether it could. */
function appendTest(parts: Part[], condition: unknown, bind: Binder): boolean {
  if (!isOperator(condition)) return appendValue(parts, ' = ', condition, bind);
  const { type, child, value } = condition;
  if (type === 'isNull' || (type === 'not' && child?.type === 'isNull')) {
    parts.push(type === 'not' ? ' is not null' : ' is null');
    return true;
  }
  if (child) return false;
  const comparison = comparisons.get(type);
  if (comparison) return appendValue(parts, comparison, value, bind);
  if (type === 'in' && isParam(value)) return appendValue(parts, ' in (', value, bind) && parts.push(')') > 0;
  if (!Array.isArray(value) || value.length === 0) return false;
  if (type === 'between') {
    return appendValue(parts, ' between ', value[0], bind) && appendValue(parts, ' and ', value[1], bind);
  }
  if (type !== 'in') return false;
  for (let index = 0; index < value.length; index++) {
    if (!appendValue(parts, index === 0 ? ' in (' : ', ', value[index], bind)) return false;
  }
  parts.push(')');
  return true;
}

/** What `null` and `undefined` mean depends on TypeORM's version and options, so they are left to it. */
function appendValue(parts: Part[], before: string, value: unknown, bind: Binder): boolean {
  const type = typeof value;
  if (type !== 'string' && type !== 'number' && type !== 'boolean' && !(value instanceof Date) && !isParam(value))
    return false;
  const bound = bind(value, before === ' in (' || before === ', ');
  if (bound) parts.push(before, ...bound);
  return bound !== undefined;
}

/** A compared value as SQL, or `undefined` to leave it to TypeORM. */
type Binder = (value: unknown, isInList: boolean) => Fragment | undefined;

function binderOf(transformer: ValueTransformer | ValueTransformer[] | undefined, catalog: Catalog): Binder {
  if (!transformer) return (value) => ormValue(encodeParameter(value, catalog));
  const transformers = [transformer].flat();
  const encode = (value: unknown): unknown =>
    encodeParameter(
      transformers.reduce((stored, each) => each.to(stored), value),
      catalog,
    );
  return (value, takesList) => {
    if (isParam(value)) return [{ kind: 'param', name: value['~param'], encode, takesList }];
    const stored = encode(value);
    return typeof stored === 'string' || typeof stored === 'number' ? ormValue(stored) : undefined;
  };
}
