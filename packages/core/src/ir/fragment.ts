import type { AggregateAttribute, ColumnPath, JoinedAttribute } from './attribute.js';

/**
 * A piece of SQL: text, with everything that is not text kept apart.
 *
 * @example
 * const where: Fragment = fragment`${identifier('album', 'year')} > ${bound(1970)}`;
 */
export type Fragment = readonly Part[];

/**
 * One piece of a `Fragment`: SQL text, a value to bind, a name to quote, or a reference that core resolves.
 *
 * @example
 * const parts: Part[] = ['year > ', { kind: 'value', value: 1970 }];
 */
export type Part = string | Binding | IdentifierPart | ColumnPart | AggregatePart | JoinedAttribute | KeysPart;

/** A part that is still open when the text is final: it becomes a placeholder and its value. */
type Binding = ValuePart | ListPart | ParamPart | LatePart;

export interface ValuePart {
  readonly kind: 'value';
  readonly value: unknown;
  /** The ORM has already turned the value into what its driver takes. */
  readonly encoded?: boolean;
  /** Every use of this part gets one numbered placeholder, so PostgreSQL sees one value of one type. */
  readonly shared?: boolean;
  /** It is the server's own text for a value of whatever type the server infers. */
  readonly verbatim?: boolean;
}

/** The inside of `in (…)`. */
export interface ListPart {
  readonly kind: 'list';
  readonly values: readonly unknown[];
  readonly encoded?: boolean;
}

/** A value that the run option `params` supplies. */
export interface ParamPart {
  readonly kind: 'param';
  readonly name: string;
  /** Another parameter, whose number is added to this one's. */
  readonly plus?: string | undefined;
  readonly encode?: ((value: unknown) => unknown) | undefined;
  /** With `encode`: an array is a list whose members are encoded, and not one value. */
  readonly takesList?: boolean | undefined;
  /** As for a `ValuePart`. */
  readonly verbatim?: boolean | undefined;
}

/** SQL that is made of the keys of the parent rows, once they have been read. */
export interface LatePart {
  readonly kind: 'late';
  readonly sql: (keys: readonly Key[]) => Fragment;
}

/** A stored value that links rows, in a form that is equal exactly when the stored bytes are. */
export type KeyToken = string | number;

/** One token, or one per column of a composite key. */
export type Key = KeyToken | readonly KeyToken[];

/** A name that the dialect quotes. Several names are joined by dots. */
export interface IdentifierPart {
  readonly kind: 'identifier';
  readonly names: readonly string[];
  /** It names a table, which is in the query's `schema` unless it has one of its own. */
  readonly isTable?: boolean;
}

export interface ColumnPart extends ColumnPath {
  readonly kind: 'column';
}

export interface AggregatePart {
  readonly kind: 'aggregate';
  readonly attribute: AggregateAttribute;
}

/** `keys.name` in the statement of a `sqlSource`. */
export interface KeysPart {
  readonly kind: 'keys';
  readonly property: string;
}

/**
 * One term of an `order by`.
 *
 * @example
 * const newestFirst: OrderTerm = { expression: identifier('album', 'year'), descending: true, nulls: 'last' };
 */
export interface OrderTerm {
  readonly expression: Fragment;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last' | undefined;
}

/**
 * A name that the dialect quotes. Several are joined by dots.
 *
 * @example
 * identifier('album', 'title'); // "album"."title"
 */
export function identifier(...names: readonly string[]): Fragment {
  return [{ kind: 'identifier', names }];
}

/**
 * A value that is sent apart from the statement's text.
 *
 * @example
 * fragment`title = ${bound(title)}`; // title = $1
 */
export function bound(value: unknown): Fragment {
  return [{ kind: 'value', value }];
}

/**
 * Builds a fragment. An interpolated string is SQL text, so it must never come from a user.
 *
 * @example
 * fragment`${identifier(alias, 'deleted_at')} is null`;
 */
export function fragment(texts: TemplateStringsArray, ...pieces: readonly (Fragment | string | number)[]): Fragment {
  const parts: Part[] = [];
  for (let index = 0; index < texts.length; index++) {
    append(parts, texts[index] as string);
    const piece = pieces[index];
    if (typeof piece === 'object') for (const part of piece) append(parts, part);
    else if (piece !== undefined) append(parts, String(piece));
  }
  return parts;
}

/**
 * Several fragments as one, with `separator` between them.
 *
 * @example
 * joinFragments(conditions.map((condition) => fragment`(${condition})`), ' and ');
 */
export function joinFragments(fragments: readonly Fragment[], separator = ', '): Fragment {
  const parts: Part[] = [];
  for (let index = 0; index < fragments.length; index++) {
    if (index > 0) append(parts, separator);
    for (const part of fragments[index] as Fragment) append(parts, part);
  }
  return parts;
}

/** Adds a part, merging neighbouring text so that a cached fragment is quick to render. */
export function append(parts: Part[], part: Part): void {
  const last = parts.length - 1;
  if (typeof part !== 'string') parts.push(part);
  else if (last >= 0 && typeof parts[last] === 'string') parts[last] += part;
  else if (part !== '') parts.push(part);
}
