import { UnsupportedError } from '../errors.js';
import { type Attribute, contains, type Recursion, type RelationAttribute } from '../ir/attribute.js';
import { cellKindOf, type ValueKind } from '../ir/column-type.js';

/**
 * One attribute of a presenter.
 *
 * @example
 * const header = presenter.attributes.map((attribute) => attribute.name);
 */
export interface AttributeDescription {
  /** Its key. A tuple's members are named by index, and a lone value `value`. */
  readonly name: string;
  /** Such as `root.albums.title`. */
  readonly path: string;
  readonly kind:
    | 'column'
    | 'expression'
    | 'constant'
    | 'map'
    | 'aggregate'
    | 'object'
    | 'tuple'
    | 'many'
    | 'one'
    | 'oneOf';
  readonly type: ValueKind | 'object';
  readonly nullable: boolean;
  readonly children: readonly AttributeDescription[];
  /** Reads the value from a result; below a `many`, from a member of that list. */
  get(row: unknown): unknown;
}

/**
 * One column of a presenter as a flat table, as CSV has them.
 *
 * @example
 * defineFormat({ contentType: 'text/plain', async *write({ cells }) { yield cells().map(({ name }) => name).join(); } });
 */
export interface CellDescription {
  /** Dotted: `album.title`. */
  readonly name: string;
  readonly path: string;
  readonly type: ValueKind;
  get(row: unknown): unknown;
}

const maxChainColumns = 1000;

/** The attributes at the top of a shape. */
export function describe(shape: Attribute): AttributeDescription[] {
  return isContainer(shape) ? membersOf(shape, 'root', []) : [describeOne(shape, 'value', 'root', [])];
}

/** Flattens a shape into cells, or refuses it if it holds a list. */
export function cellsOf(shape: Attribute): CellDescription[] {
  return leavesOf(shape, []).map(({ keys, type, isShadowed }) => {
    const get = getter(keys);
    return {
      name: keys.length === 0 ? 'value' : keys.join('.'),
      path: ['root', ...keys].join('.'),
      type,
      get: isShadowed ? (row) => scalarOnly(get(row)) : get,
    };
  });
}

/** The names of the cells that a shape would have without its lists. */
export function cellNamesOf(shape: Attribute): string[] {
  const isList = (attribute: Attribute): boolean =>
    attribute.kind === 'relation' &&
    (attribute.many || (attribute.recursion !== undefined && attribute.recursion.depth === undefined));
  const flat = (attribute: Attribute): Attribute => {
    if (attribute.kind === 'object')
      return { ...attribute, entries: attribute.entries.map(([key, each]) => [key, flat(each)]) };
    if (attribute.kind === 'relation' && !isList(attribute)) return { ...attribute, shape: flat(attribute.shape) };
    return contains(attribute, isList) && attribute.kind !== 'mapped' ? { kind: 'tuple', items: [] } : attribute;
  };
  return cellsOf(flat(shape)).map(({ name }) => name);
}

function kindOfValue(value: unknown): ValueKind {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'float';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'bigint' ? 'bigint' : 'unknown';
}

function isContainer({ kind }: Attribute): boolean {
  return kind === 'object' || kind === 'tuple';
}

function entriesOf(attribute: Attribute): readonly (readonly [string, Attribute])[] {
  if (attribute.kind === 'object') return attribute.entries;
  return attribute.kind === 'tuple' ? attribute.items.map((item, index) => [String(index), item]) : [];
}

function membersOf(attribute: Attribute, path: string, keys: readonly string[]): AttributeDescription[] {
  return entriesOf(attribute).map(([key, member]) => describeOne(member, key, `${path}.${key}`, [...keys, key]));
}

function describeOne(attribute: Attribute, name: string, path: string, keys: readonly string[]): AttributeDescription {
  const own = { name, path, children: [], get: getter(keys) };
  switch (attribute.kind) {
    case 'column':
      return { ...own, kind: 'column', type: attribute.column.type.kind, nullable: attribute.column.nullable };
    case 'joined':
      return { ...own, kind: 'column', type: 'unknown', nullable: true };
    case 'expression':
      return { ...own, kind: 'expression', type: attribute.type.kind, nullable: attribute.nullable };
    case 'constant':
      return { ...own, kind: 'constant', type: kindOfValue(attribute.value), nullable: attribute.value === null };
    case 'mapped':
    case 'param':
      return { ...own, kind: 'map', type: 'unknown', nullable: true };
    case 'aggregate':
      return { ...own, kind: 'aggregate', type: attribute.type.kind, nullable: attribute.column !== undefined };
    case 'object':
    case 'tuple': {
      const type = attribute.kind === 'object' ? 'object' : 'array';
      return { ...own, kind: attribute.kind, type, nullable: false, children: membersOf(attribute, path, keys) };
    }
    case 'relation': {
      const { shape, many, nullable } = attribute;
      const next = nextLevelOf(attribute, path, many ? [] : keys);
      if (many) {
        const members = isContainer(shape) ? membersOf(shape, path, []) : [describeOne(shape, 'value', path, [])];
        return { ...own, kind: 'many', type: 'array', nullable: false, children: [...members, ...next] };
      }
      const inner = describeOne(shape, name, path, keys);
      const kind = isContainer(shape) ? 'one' : inner.kind;
      return { ...inner, kind, nullable: nullable || inner.nullable, children: [...inner.children, ...next] };
    }
    case 'choice': {
      const cases = [...attribute.cases.values()].map((shape) => describeOne(shape, name, path, keys));
      const members = cases.flatMap(({ children }) => children);
      const children = members.filter(
        (member, index) => members.findIndex((other) => other.name === member.name) === index,
      );
      const type = cases.every((each) => each.type === cases[0]?.type) ? (cases[0]?.type ?? 'unknown') : 'unknown';
      return { ...own, kind: 'oneOf', type, nullable: true, children };
    }
  }
}

/** The key of a tree that holds its next level. Its members are those of this level, and are not listed again. */
function nextLevelOf(
  { many, recursion }: RelationAttribute,
  path: string,
  keys: readonly string[],
): AttributeDescription[] {
  if (!recursion || recursion.depth === 1) return [];
  const { key } = recursion;
  const own = { name: key, path: `${path}.${key}`, children: [], get: getter([...keys, key]) };
  return [{ ...own, kind: many ? 'many' : 'one', type: many ? 'array' : 'object', nullable: !many }];
}

interface Leaf {
  readonly keys: readonly string[];
  readonly type: ValueKind;
  /** Another case of a `oneOf` has an object here, whose members have cells of their own. */
  readonly isShadowed?: boolean;
}

function leavesOf(attribute: Attribute, keys: readonly string[]): Leaf[] {
  if (isContainer(attribute)) return entriesOf(attribute).flatMap(([key, member]) => leavesOf(member, [...keys, key]));
  if (attribute.kind === 'choice')
    return union([...attribute.cases.values()].flatMap((shape) => leavesOf(shape, keys)));
  if (attribute.kind === 'column') return [{ keys, type: cellKindOf(attribute.column.type) }];
  if (attribute.kind === 'expression' || attribute.kind === 'aggregate')
    return [{ keys, type: cellKindOf(attribute.type) }];
  if (attribute.kind !== 'relation') return [{ keys, type: describeOne(attribute, '', '', []).type as ValueKind }];
  if (!attribute.many)
    return attribute.recursion
      ? leavesOfChain(attribute.shape, attribute.recursion, keys)
      : leavesOf(attribute.shape, keys);
  throw new UnsupportedError(
    'CSV has no cell for a list, nor has a spreadsheet. Join it into text with map(), or use ndjson().',
    {
      path: ['root', ...keys].join('.'),
    },
  );
}

/** A to-one tree is flat when it has a depth: `parent.name`, `parent.parent.name`. */
function leavesOfChain(shape: Attribute, { key, depth }: Recursion, keys: readonly string[]): Leaf[] {
  if (depth === undefined || depth > maxChainColumns) {
    throw new UnsupportedError(
      `CSV has no columns for a tree with no end, nor has a spreadsheet. Give it a depth of up to ${maxChainColumns}, or join it into text with map().`,
      { path: ['root', ...keys].join('.') },
    );
  }
  return Array.from({ length: depth }, (_, level) => leavesOf(shape, [...keys, ...Array(level).fill(key)])).flat();
}

function union(leaves: readonly Leaf[]): Leaf[] {
  const byKeys = new Map<string, Leaf>();
  for (const leaf of leaves) {
    const id = JSON.stringify(leaf.keys);
    const type = (byKeys.get(id) ?? leaf).type === leaf.type ? leaf.type : 'unknown';
    const isShadowed = leaves.some(
      ({ keys }) => keys.length > leaf.keys.length && leaf.keys.every((key, index) => key === keys[index]),
    );
    byKeys.set(id, { ...leaf, type, isShadowed });
  }
  return [...byKeys.values()];
}

function scalarOnly(value: unknown): unknown {
  return typeof value === 'object' && !(value instanceof Date) && !ArrayBuffer.isView(value) ? null : value;
}

/** A key that a case of `oneOf` lacks reads as null, even on a strict result. */
function getter(keys: readonly string[]): (row: unknown) => unknown {
  return (row) => {
    let value = row;
    for (const key of keys) {
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return null;
      value = (value as Record<string, unknown>)[key];
    }
    return value;
  };
}
