import type { Statement } from '../drivers/session.js';
import { InvalidInputError, LimitError } from '../errors.js';
import type { Fragment, IdentifierPart, Key, ListPart, ParamPart, ValuePart } from '../ir/fragment.js';
import type { Ctes } from './ctes.js';
import type { Dialect } from './dialect.js';

/** What fills the open parts of a fragment in one call. */
export interface Bindings {
  readonly params: Readonly<Record<string, unknown>> | undefined;
  readonly encode: ((value: unknown) => unknown) | undefined;
  readonly schema?: string | undefined;
  readonly ctes?: Ctes | undefined;
  /** The query's own values for what `params` leaves out. */
  readonly defaults?: Readonly<Record<string, unknown>> | undefined;
  /** Values that core itself turned into parameters. `params` may come from a request, and must not replace them. */
  readonly fixed?: Readonly<Record<string, unknown>> | undefined;
}

const listOpening = /(?:\b(not)\s+)?\bin\s*(\(\s*)?$/i;

/** Turns a fragment into its final text and values. */
export function render(sql: Fragment, dialect: Dialect, bindings: Bindings, keys: readonly Key[] = []): Statement {
  const texts: string[] = [];
  const params: unknown[] = [];
  let whole = '';
  let text = '';
  let verbatim: number[] | undefined;
  let placeholders: Map<ValuePart, string> | undefined;

  const bind = (value: unknown): void => {
    texts.push(text);
    params.push(value);
    whole += text + dialect.placeholder(params.length);
    text = '';
  };

  const bindList = (values: readonly unknown[]): void => {
    const tail = text.slice(-200);
    const opening = listOpening.exec(tail);
    if (!opening && dialect.bindsArrays && /\b(any|all|unnest)\s*\(\s*$|[@<>&=]\s*$/i.test(tail)) {
      bind(values);
      return;
    }
    const unusual = opening ? dialect.unusualList(values, opening[1] !== undefined) : undefined;
    const needsBrackets = opening !== null && opening[2] === undefined;
    if (opening && unusual) {
      text = text.slice(0, -opening[0].length);
      write(unusual);
    } else {
      if (needsBrackets) text += '(';
      for (let index = 0; index < values.length; index++) {
        if (index > 0) text = ', ';
        bind(values[index]);
      }
    }
    if (needsBrackets) text += ')';
  };

  const write = (parts: Fragment): void => {
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else if (part.kind === 'identifier') text += quoteNames(namesOf(part, bindings), dialect);
      else if (part.kind === 'late') write(part.sql(keys));
      else if (part.kind === 'column' || part.kind === 'aggregate' || part.kind === 'joined' || part.kind === 'keys') {
        throw new InvalidInputError('A reference belongs inside its presenter. A query cannot use it.');
      } else if (part.kind === 'value' && placeholders?.has(part)) {
        text += placeholders.get(part);
      } else {
        const filled = part.kind === 'param' ? paramValue(part, bindings) : part;
        const encode = filled.encoded ? undefined : bindings.encode;
        if (filled.kind === 'list') bindList(encode ? filled.values.map((value) => encode(value)) : filled.values);
        else bind(encode ? encode(filled.value) : filled.value);
        if (part.kind !== 'list' && part.verbatim) verbatim = [...(verbatim ?? []), params.length - 1];
        if (part.kind === 'value' && part.shared && dialect.numbersPlaceholders) {
          placeholders ??= new Map();
          placeholders.set(part, dialect.placeholder(params.length));
        }
      }
    }
  };

  write(dialect.withSettings?.(sql) ?? sql);
  texts.push(text);
  if (params.length > dialect.maxParams) {
    throw new LimitError(`The statement has ${params.length} values, and the database takes ${dialect.maxParams}.`);
  }
  return { sql: whole + text, texts, params, verbatim };
}

function namesOf({ names, isTable }: IdentifierPart, { schema }: Bindings): readonly string[] {
  return isTable && schema !== undefined && names.length === 1 ? [schema, ...names] : names;
}

export function quoteNames(names: readonly string[], dialect: Dialect): string {
  return names.length === 1 ? dialect.quote(names[0] as string) : names.map(dialect.quote).join('.');
}

/** What the call gives for a parameter, which may be of any type. */
export function givenParam(name: string, { params, defaults, fixed }: Bindings): unknown {
  if (fixed && Object.hasOwn(fixed, name)) return fixed[name];
  const own = (values: Bindings['params']): unknown =>
    values && Object.hasOwn(values, name) ? values[name] : undefined;
  const given = own(params);
  const value = given === undefined ? own(defaults) : given;
  if (value === undefined) throw noValue(name);
  return value;
}

function noValue(name: string): InvalidInputError {
  return new InvalidInputError(`param(${JSON.stringify(name)}) has no value. Pass it in the run option params.`);
}

/** No table has as many rows as the largest count, so a sum may stop there. */
export function addCounts(one: number, other: number): number {
  return Math.min(one + other, Number.MAX_SAFE_INTEGER);
}

export function paramValue({ name, plus, encode, takesList }: ParamPart, bindings: Bindings): ValuePart | ListPart {
  const given = givenParam(name, bindings);
  const value = plus === undefined ? given : addCounts(Number(given), Number(givenParam(plus, bindings)));
  if (typeof value === 'function' || typeof value === 'symbol') throw noValue(name);
  if (encode && takesList && Array.isArray(value))
    return { kind: 'list', values: value.map((each) => encode(each)), encoded: true };
  if (encode) return { kind: 'value', value: encode(value), encoded: true };
  return Array.isArray(value) ? { kind: 'list', values: value } : { kind: 'value', value };
}
