import { DefinitionError, InvalidInputError } from '../errors.js';
import type { JsonSchema } from '../ir/attribute.js';
import { append, bound, type Fragment, identifier, joinFragments, type Part } from '../ir/fragment.js';
import { codeOf, fillPlaceholders, type Lexicon } from '../ir/sql-text.js';
import type { Value } from './inference.js';
import { referenceOf, refuseConversion } from './reference.js';
import { declarationOf, type Type } from './types.js';

/**
 * Hand-written SQL. As an attribute its value is a `T`.
 *
 * @example
 * const recent: Sql = sql`select * from invoice where invoice_date > ${since}`;
 */
export interface Sql<T = unknown> extends Value<T> {
  /** Says how to read the value, which is then the same on every database. `schema` is for `jsonSchema()`. */
  returns<R>(type: Type<R>, options?: { readonly schema?: JsonSchema }): Sql<R>;
}

/**
 * A value that the run option `params` supplies.
 *
 * @example
 * const viewer: Param<number> = param<number>('viewer');
 */
export interface Param<T = unknown> extends Value<T> {
  readonly '~param': string;
  /** A query builder's types take a record as a value. */
  readonly [key: string]: unknown;
}

export class SqlText<T = unknown> implements Sql<T> {
  declare readonly '~value': T;
  readonly fragment: Fragment;
  readonly type: Type | undefined;
  readonly schema: JsonSchema | undefined;

  constructor(fragment: Fragment, type?: Type, schema?: JsonSchema) {
    this.fragment = fragment;
    this.type = type;
    this.schema = schema;
  }

  returns<R>(type: Type<R>, options?: { readonly schema?: JsonSchema }): Sql<R> {
    declarationOf(type);
    return new SqlText(this.fragment, type, options?.schema);
  }

  [Symbol.toPrimitive](): never {
    return refuseConversion();
  }
}

export class NamedParam<T = unknown> implements Param<T> {
  declare readonly '~value': T;
  readonly '~param': string;
  readonly [key: string]: unknown;

  constructor(name: string) {
    this['~param'] = name;
  }

  [Symbol.toPrimitive](): never {
    throw new DefinitionError(
      'A param() has no value until a call, so it cannot become a string or a number. ' +
        'For a limit or an offset, pass it in the scope: prepare(query, { limit: param(…) }).',
    );
  }
}

/**
 * Stands for a bound value inside a query, `sql`, a scope or a mapping. As an attribute, or an input of `map` or `load`, it is
 * the value itself. The run option `params` fills it.
 *
 * @example
 * const mine = pm.define(posts, (post) => exists(post.likes, { where: (like) => sql`${like.userId} = ${param('userId')}` }));
 * await mine.toObjects(undefined, { params: { userId: 7 } });
 */
export function param<T = unknown>(name: string): Param<NoInfer<T>> {
  if (typeof name !== 'string' || name === '')
    throw new DefinitionError("param() takes a name, as in param('userId').");
  return new NamedParam<T>(name);
}

/**
 * What a value means inside `sql`: a fragment, a reference, a parameter, a list, or else a bound value.
 *
 * @example
 * fragment`lower(${interpolated(value)})`;
 */
export function interpolated(value: unknown): Fragment {
  if (value instanceof SqlText) return value.fragment;
  if (value instanceof NamedParam) return [{ kind: 'param', name: value['~param'] }];
  const reference = referenceOf(value);
  if (reference) {
    if (reference.kind === 'column' && !reference.many) {
      return [{ kind: 'column', row: reference.row, hops: reference.hops, column: reference.column }];
    }
    throw new DefinitionError('SQL takes one value here. Name a column, or use count(), exists() or sum().', reference);
  }
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') {
    throw new InvalidInputError(
      `A value in SQL is ${value === undefined ? 'undefined' : `a ${typeof value}`}. Pass null for NULL.`,
    );
  }
  if (!Array.isArray(value)) return bound(value);
  if (value.some((member) => member === undefined || isSymbolic(member))) return joinFragments(value.map(interpolated));
  return [{ kind: 'list', values: [...value] }];
}

/**
 * A bound value of an ORM's own fragment. References, `param()` and `sql` keep their meaning there.
 *
 * @example
 * joinFragments(bindings.map(ormValue));
 */
export function ormValue(value: unknown): Fragment {
  return isSymbolic(value) ? interpolated(value) : [{ kind: 'value', value, encoded: true }];
}

/**
 * Splits text that an ORM rendered at its placeholders.
 *
 * @example
 * fragmentOf('"name" = $1', ['Ada'], '$n');
 */
export function fragmentOf(text: string, values: readonly unknown[], style: '?' | '$n'): Fragment {
  if (values.length === 0) return [text];
  if (style === '$n')
    return fillPlaceholders(text, /(?<![\w$])\$(\d+)/g, (match) => ormValue(values[Number(match[1]) - 1]));
  return fillPositions(text, values, ormValue);
}

function isSymbolic(value: unknown): boolean {
  return value instanceof SqlText || value instanceof NamedParam || referenceOf(value) !== undefined;
}

/** Text whose strings only close if a backslash escapes was written for MySQL. */
function lexiconOf(text: string): Lexicon {
  const closes = (mysql: boolean): boolean => codeOf(`${text}\n;`, { mysql }).endsWith(';');
  return { mysql: !closes(false) && closes(true) };
}

function fillPositions(text: string, values: readonly unknown[], fill: (value: unknown) => Fragment): Fragment {
  let count = 0;
  const next = (): Fragment => (++count <= values.length ? fill(values[count - 1]) : []);
  const filled = fillPlaceholders(text, /\?/g, next, lexiconOf(text));
  if (count === values.length) return filled;
  throw new InvalidInputError(`The SQL has ${count} placeholders, but ${values.length} values were given.`);
}

function fillNames(text: string, values: Readonly<Record<string, unknown>>): Fragment {
  const fill = ([, name = '']: RegExpExecArray): Fragment => {
    if (Object.hasOwn(values, name)) return interpolated(values[name]);
    throw new InvalidInputError(`The SQL names :${name}, but no value was given for it.`);
  };
  return fillPlaceholders(text, /(?<![:\w]):([A-Za-z_]\w*)/g, fill, lexiconOf(text));
}

/** Ends a final line comment, which would swallow whatever is written after the fragment. */
function written(parts: Fragment): SqlText {
  const last = parts.at(-1);
  const isOpen = typeof last === 'string' && /--|#/.test(last.slice(last.lastIndexOf('\n') + 1));
  return new SqlText(isOpen ? [...parts.slice(0, -1), `${last}\n`] : parts);
}

function requireText(text: unknown, call: string): string {
  if (typeof text === 'string') return text;
  throw new DefinitionError(`${call} takes a string.`);
}

function tag(texts: TemplateStringsArray, ...values: readonly unknown[]): Sql {
  if (!Array.isArray(texts?.raw)) {
    throw new DefinitionError(
      'sql is a template tag: write sql`…`. For text in a string, use sql.bind() or sql.raw().',
    );
  }
  const parts: Part[] = [];
  texts.raw.forEach((raw, index) => {
    append(parts, texts[index] ?? raw);
    if (index < values.length) for (const part of interpolated(values[index])) append(parts, part);
  });
  return written(parts);
}

/**
 * Hand-written SQL. An interpolated value is always bound, an array fills `in (…)`, and references and fragments nest.
 *
 * @example
 * sql`select * from track where genre_id in (${[1, 2]}) and name like ${pattern}`;
 */
export const sql = Object.assign(tag, {
  /** A quoted name: `sql.id('public', 'track')`. */
  id: (...names: readonly [string, ...string[]]): Sql =>
    new SqlText(identifier(...names.map((name) => requireText(name, 'sql.id()')))),

  /** Values or fragments with a separator between them, a comma unless given. */
  join: (items: readonly unknown[], separator?: Sql): Sql => {
    if (separator !== undefined && !(separator instanceof SqlText)) {
      throw new DefinitionError('A plain string is never taken as SQL. Write the separator as sql` and `.');
    }
    const between = separator?.fragment ?? [', '];
    return new SqlText(items.flatMap((item, index) => [...(index > 0 ? between : []), ...interpolated(item)]));
  },

  /** Text that goes into the statement as it is. Never pass it a user's input. */
  raw: (text: string): Sql => written([requireText(text, 'sql.raw()')]),

  /** Fills `:name` from an object, or `?` from an array. Strings, comments and `::casts` are left alone. */
  bind: (text: string, values: readonly unknown[] | Readonly<Record<string, unknown>> = {}): Sql => {
    requireText(text, 'sql.bind()');
    if (Array.isArray(values)) return written(fillPositions(text, values, interpolated));
    return written(fillNames(text, values as Readonly<Record<string, unknown>>));
  },
});
