import { didYouMean } from '../base/nearest-name.js';
import type { Adapter } from '../contract/adapter.js';
import { DefinitionError } from '../errors.js';
import type { RowVariable } from '../ir/attribute.js';
import type { Column, HiddenColumns, Hop, Model, Relation } from '../ir/model.js';

/** How a reference gets from the row of a callback to the rows that it stands for. */
export interface Route {
  readonly row: RowVariable;
  readonly hops: readonly Hop[];
  readonly many: boolean;
  readonly nullable: boolean;
  /** The properties that were read on the way. `undefined` once `pm.related` is part of it. */
  readonly name: string | undefined;
  /** Where errors about it point. */
  readonly path: string;
  readonly hidden?: HiddenColumns | undefined;
}

export interface RowReference extends Route {
  readonly kind: 'row';
  readonly model: Model;
  /** `'address.'` inside an embedded object, else empty. */
  readonly prefix: string;
}

export interface ColumnReference extends Route {
  readonly kind: 'column';
  readonly column: Column;
  /** The relation of the same name, if there is one. */
  readonly relation?: RowReference | undefined;
}

export type Reference = RowReference | ColumnReference;

type Members = Pick<Adapter, 'referenceMembers'>;

const relations = new WeakMap<object, Relation>();
const references = new WeakMap<object, Reference>();

// Promises, loggers and ORMs read these from any object to learn what it is.
const probes = new Set(
  'then constructor asymmetricMatch $$typeof getSQL shouldOmitSQLParens toSQL toSqlString isRawInstance @instanceof'.split(
    ' ',
  ),
);

export function referenceOf(value: unknown): Reference | undefined {
  return typeof value === 'object' && value !== null ? references.get(value) : undefined;
}

/**
 * Whether a value is a reference that a shape callback was given.
 *
 * @example
 * const sqlOf = (value: unknown): Fragment => (isReference(value) ? interpolated(value) : bound(value));
 */
export function isReference(value: unknown): boolean {
  return referenceOf(value) !== undefined;
}

/** The reference that a callback over `row` gets. */
export function referTo(row: RowVariable, path: string, adapter: Members, hidden?: HiddenColumns): object {
  const route = { row, hops: [], many: false, nullable: false, name: '', path, hidden };
  return rowProxy({ ...route, kind: 'row', model: row.model, prefix: '' }, adapter);
}

export function rowProxy(reference: RowReference, adapter: Members): object {
  return proxyFor(reference, {
    get: (_, key) => {
      if (typeof key === 'symbol') return conversion(key, reference);
      return memberOf(reference, key, adapter) ?? (probes.has(key) ? undefined : refuseName(reference, key));
    },
    has: (_, key) => typeof key === 'string' && namesIn(reference).includes(key),
    ownKeys: () => {
      throw new DefinitionError('A row cannot be spread. Write ...columns(row).', reference);
    },
  });
}

/** The names that can be read from a row: columns, relations and embedded objects. */
export function namesIn({ model, prefix }: Pick<RowReference, 'model' | 'prefix'>): string[] {
  const names = [...model.columns.keys(), ...model.relations.keys(), ...(model.derived?.keys() ?? [])]
    .filter((name) => name.startsWith(prefix))
    .map((name) => (model.flat ? name : (name.slice(prefix.length).split('.')[0] as string)));
  return [...new Set(names)];
}

function memberOf(owner: RowReference, key: string, adapter: Members): object | undefined {
  const { model, row, hops, many, nullable } = owner;
  const property = owner.prefix + key;
  const name = owner.name === undefined ? undefined : owner.name === '' ? key : `${owner.name}.${key}`;
  const route = { row, hops, many, nullable, name, path: `${owner.path}.${key}`, hidden: owner.hidden };

  const related = (): RowReference | undefined => {
    const relation = relationIn(model, property);
    if (!relation) return undefined;
    const onward = {
      hops: [...hops, ...relation.hops],
      many: many || relation.many,
      nullable: nullable || relation.nullable,
      model: (relation.hops.at(-1) as Hop).target,
    };
    return { ...route, ...onward, kind: 'row', prefix: '' };
  };

  const column = model.columns.get(property);
  if (column) {
    const reference: ColumnReference = { ...route, kind: 'column', column };
    // A faulty relation is reported where it is used, not wherever the column is.
    return columnProxy(Object.defineProperty(reference, 'relation', { get: related }), adapter);
  }
  const relation = related();
  if (relation) return rowProxy(relation, adapter);
  const derive = model.derived?.get(property);
  if (derive) return derive(rowProxy({ ...owner, prefix: '' }, adapter));

  const embedded: RowReference = { ...route, kind: 'row', model, prefix: `${property}.` };
  return !model.flat && namesIn(embedded).length > 0 ? rowProxy(embedded, adapter) : undefined;
}

/** Resolves a relation once, so that two paths along it are seen to be one and share a join. */
function relationIn(model: Model, property: string): Relation | undefined {
  const resolve = model.relations.get(property);
  if (resolve && !relations.has(resolve)) relations.set(resolve, resolve());
  return resolve && relations.get(resolve);
}

function columnProxy(reference: ColumnReference, adapter: Members): object {
  let members: object | undefined;
  const ormMembers = (): object => {
    members ??= adapter.referenceMembers?.(proxy, reference.column) ?? {};
    return members;
  };
  const proxy = proxyFor(reference, {
    get: (_, key) => {
      if (Object.hasOwn(ormMembers(), key)) return Reflect.get(ormMembers(), key);
      if (typeof key === 'symbol') return conversion(key, reference);
      if (probes.has(key)) return undefined;
      if (reference.relation) return Reflect.get(rowProxy(reference.relation, adapter), key);
      throw new DefinitionError(
        `A column is a reference here, not a value, so it has no "${key}". Compute with map(row.column, (value) => …).`,
        reference,
      );
    },
    has: (_, key) => Object.hasOwn(ormMembers(), key),
  });
  return proxy;
}

function proxyFor(reference: Reference, handler: ProxyHandler<object>): object {
  const proxy = new Proxy({}, handler);
  references.set(proxy, reference);
  return proxy;
}

function conversion(key: symbol, { path }: Reference): (() => never) | undefined {
  return key === Symbol.toPrimitive ? () => refuseConversion(path) : undefined;
}

export function refuseConversion(path?: string): never {
  throw new DefinitionError(
    'A reference has no value while the presenter is defined, so it cannot become a string or a number. ' +
      'Compute with map(row.column, (value) => …), or in the database with sql`…`.',
    { path },
  );
}

export function refuseName(reference: RowReference, key: string): never {
  const hint = didYouMean(key, namesIn(reference));
  throw new DefinitionError(`${reference.model.name} has no column or relation ${JSON.stringify(key)}.${hint}`, {
    path: `${reference.path}.${key}`,
  });
}
