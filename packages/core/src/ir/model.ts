import type { ColumnType, Storage } from './column-type.js';
import type { Fragment } from './fragment.js';

/**
 * A table, view or statement. Models and columns are compared by identity, so an adapter makes each one once.
 *
 * @example
 * const source = { kind: 'table', name: ['album'] } as const;
 * const album: Model = { name: 'album', source, columns: new Map([['id', id]]), relations: new Map(), primaryKey: [id] };
 */
export interface Model {
  /** The name that error messages use. */
  readonly name: string;
  readonly source: Source;
  /** By property name. A column of an embedded object has a dotted one: `address.city`. */
  readonly columns: ReadonlyMap<string, Column>;
  /** By property name, dotted in the same way. Each is resolved when first used, since models refer to each other. */
  readonly relations: ReadonlyMap<string, () => Relation>;
  /** It has no embedded objects, so a dot in a property's name is part of that name. */
  readonly flat?: boolean | undefined;
  /** Properties that the ORM fills from relations, such as a list of ids. Each gives the shape for a row's reference. */
  readonly derived?: ReadonlyMap<string, (row: object) => object> | undefined;
  readonly primaryKey: readonly Column[];
  /** The order that the ORM declares for this model. */
  readonly order?: readonly ColumnOrder[] | undefined;
  /** The default scope: soft deletion, a subclass's discriminator. `alias` is not quoted. */
  readonly filter?: ((alias: string, withDeleted: boolean) => Fragment | undefined) | undefined;
  /** A model whose columns this one shares, so that its presenters fit here too. */
  readonly base?: Model | undefined;
}

export type Source =
  | {
      readonly kind: 'table';
      /** Schema first, where there is one. */
      readonly name: readonly string[];
      /** Nothing keeps a view's primary key unique. */
      readonly isView?: boolean | undefined;
    }
  | {
      readonly kind: 'statement';
      readonly sql: Fragment;
      /** It is the ORM's own subquery, so the ORM's queries can select from it. */
      readonly queryable?: boolean | undefined;
    };

/**
 * A column of a `Model`.
 *
 * @example
 * const artistId: Column = { property: 'artistId', name: 'artist_id', type: driverType, nullable: false };
 */
export interface Column {
  readonly property: string;
  /** The name in the database. */
  readonly name: string;
  readonly type: ColumnType;
  readonly nullable: boolean;
  /** Left out of `columns(row)` and `*`. */
  readonly hidden?: boolean | undefined;
  /** The SQL of a virtual column, which the table does not hold. `alias` is not quoted. */
  readonly compute?: ((alias: string) => Fragment) | undefined;
  /** What the ORM wraps around the column when it selects it, such as `ST_AsText(…)`. */
  readonly select?: ((column: Fragment) => Fragment) | undefined;
}

/**
 * One term of the order that an ORM declares for a model.
 *
 * @example
 * const order: ColumnOrder[] = [{ column: year, descending: true }];
 */
export interface ColumnOrder {
  readonly column: Column;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last' | undefined;
}

/**
 * The way from a row to its related rows.
 *
 * @example
 * const albums: Relation = { many: true, nullable: false, hops: [{ target: album, on: [{ from: id, to: artistId }] }] };
 */
export interface Relation {
  readonly many: boolean;
  /** For a to-one relation: whether the related row can be missing. */
  readonly nullable: boolean;
  /** One hop, or two through a junction table. The last one reaches the target. */
  readonly hops: readonly Hop[];
}

/**
 * One join of a `Relation`.
 *
 * @example
 * const toArtist: Hop = { target: artist, on: [{ from: artistId, to: id }] };
 */
export interface Hop {
  readonly target: Model;
  /** Pairs of equal columns: `from` in the row that the hop leaves, `to` in `target`. Neither need be a property. */
  readonly on: readonly { readonly from: Column; readonly to: Column }[];
  /** The `to` columns are unique. It is assumed when they cover the target's primary key. */
  readonly unique?: boolean | undefined;
  /** Of a junction table: rows that link the same two rows count once. */
  readonly distinct?: boolean | undefined;
  /** A further condition on the target's rows. `alias` is not quoted. */
  readonly filter?: ((alias: string) => Fragment | undefined) | undefined;
}

/** The option `hidden` of `pluckMap`. */
export type HiddenColumns = (column: { readonly model: string; readonly property: string }) => boolean;

/** Whether `columns(row)` and `*` leave a column out. What is hidden in a model is hidden in those based on it. */
export function isHidden(model: Model, { property, hidden }: Column, option: HiddenColumns | undefined): boolean {
  for (let owner: Model | undefined = model; owner && option; owner = owner.base)
    if (option({ model: owner.name, property })) return true;
  return hidden === true;
}

export function targetOf(hops: readonly Hop[]): Model {
  return (hops[hops.length - 1] as Hop).target;
}

/**
 * Whether a presenter of `expected` can present rows of `model`.
 *
 * @example
 * if (!fits(queried, model)) throw new WrongModelError(`The query does not select from ${model.name}.`);
 */
export function fits(model: Model | undefined, expected: Model): boolean {
  return model !== undefined && (model === expected || fits(model.base, expected));
}

const numbers: readonly Storage[] = ['integer', 'decimal', 'float'];

/** Whether the models say that the hop reaches one row at most. */
export function isUnique({ target, on, unique }: Hop): boolean {
  // Compared as numbers, '1' and '01' are equal, though a unique index of text holds both.
  if (on.some(({ from, to }) => to.type.storage === 'text' && numbers.includes(from.type.storage))) return false;
  if (unique) return true;
  const { primaryKey, source } = target;
  return (
    source.kind === 'table' &&
    !source.isView &&
    primaryKey.length > 0 &&
    primaryKey.every((key) => on.some(({ to }) => to.name === key.name))
  );
}

/** Whether the model's statement needs the keys of its parents. */
export function takesKeys({ source }: Model): boolean {
  return source.kind === 'statement' && source.sql.some((part) => typeof part !== 'string' && part.kind === 'keys');
}
