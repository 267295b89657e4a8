import { InvalidInputError } from '../../errors.js';
import { textOfValue } from '../../input/syntax.js';

/** Turns a request in any of its forms into one flat list of parameters. */

const families = ['filter', 'search', 'sort', 'fields', 'page'] as const;
type Family = (typeof families)[number];

/** One value of one of a list's parameters. */
export interface Parameter {
  /** As it was sent: `filter[year][gte]`. */
  readonly name: string;
  readonly family: Family;
  /** What stands in the brackets. */
  readonly keys: readonly string[];
  /** `undefined` for an empty array, which only typed code can pass. */
  readonly text: string | undefined;
  /** It is one member of an array, and not a whole comma-separated list. */
  readonly isMember: boolean;
}

export const maxValues = 1000;
const maxQueryLength = 32_768;
const maxDepth = 10;

/** A client's mistake. The message is safe to show. */
export function badRequest(parameter: string, message: string): InvalidInputError {
  return new InvalidInputError(message, { parameter: cut(parameter) });
}

/** A client's own text, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(cut(text));
}

function cut(text: string): string {
  return text.length > 100 ? `${text.slice(0, 99)}…` : text;
}

export function readParameters(request: unknown): Parameter[] {
  const collector = new Collector();
  const query = queryStringOf(request);
  if (query !== undefined) {
    if (query.length > maxQueryLength) throw tooLong(longestNameIn(query));
    for (const [name, value] of new URLSearchParams(query)) collector.add(name, value);
  } else if (typeof request === 'object' && request !== null && !Array.isArray(request)) {
    for (const [name, value] of Object.entries(request)) collector.add(name, value);
  } else if (request !== undefined) {
    throw new InvalidInputError(
      'A list takes a Request, a URL, a query string, or the object that was parsed from one.',
    );
  }
  return collector.parameters;
}

/** The signal of a web `Request`. */
export function signalOf(request: unknown): AbortSignal | undefined {
  const signal = isHttpRequest(request) ? request.signal : undefined;
  return signal instanceof AbortSignal ? signal : undefined;
}

/** A web `Request`, or a framework's own. What a parser made of `?url=…&method=…` has no class, and so is neither. */
function isHttpRequest(value: unknown): value is { readonly url: string; readonly signal?: unknown } {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return value instanceof Request;
  const { url, method, headers, header } = value as Record<string, unknown>;
  const hasHeaders = (): boolean => typeof header === 'function' || typeof headers === 'object';
  return typeof url === 'string' && typeof method === 'string' && hasHeaders();
}

function queryStringOf(request: unknown): string | undefined {
  if (request instanceof URLSearchParams) return request.toString();
  if (request instanceof URL) return request.search.slice(1);
  const text = isHttpRequest(request) ? request.url : request;
  if (typeof text !== 'string') return undefined;
  const mark = text.indexOf('?');
  const isUrl = /^(\/|[a-z][a-z\d+.-]{0,20}:\/\/)/i.test(text) || (mark >= 0 && !/[=&]/.test(text.slice(0, mark)));
  if (!isUrl) return text;
  const [url = ''] = text.split('#', 1);
  return mark < 0 ? '' : url.slice(mark + 1);
}

function longestNameIn(query: string): string {
  const pairs = query.slice(0, maxQueryLength).split('&');
  const longest = pairs.reduce((found, pair) => (pair.length > found.length ? pair : found));
  return [...new URLSearchParams(longest).keys()][0] || 'query';
}

function tooLong(name: string): InvalidInputError {
  return badRequest(name, `The query string is longer than ${maxQueryLength / 1024} KB.`);
}

const isIndex = (key: string): boolean => /^\d*$/.test(key);

type Position = Pick<Parameter, 'name' | 'family' | 'keys'>;

class Collector {
  readonly parameters: Parameter[] = [];
  /** No more than the length of a query string that says the same. */
  #length = 0;

  add(name: string, value: unknown): void {
    const bracket = name.indexOf('[');
    const family = (bracket < 0 ? name : name.slice(0, bracket)).trim() as Family;
    this.#spend(name, name.length);
    if (!families.includes(family)) {
      this.#spend(name, typeof value === 'string' ? value.length : 0);
      return;
    }
    const brackets = bracket < 0 ? '' : name.slice(bracket).trimEnd();
    const keys = brackets ? brackets.slice(1, -1).split('][', maxDepth + 1) : [];
    if (brackets && (!brackets.endsWith(']') || keys.some((key) => /[[\]]/.test(key))))
      throw badRequest(name, `The brackets in ${quoted(name)} do not match.`);
    const position = { name, family, keys: keys.map((key) => key.trim()) };
    // Under a flat key, a parser makes an array of a parameter that was repeated.
    const isRepeated = keys.length > 0 && Array.isArray(value) && typeof value[0] === 'string';
    this.#visit(position, value, isRepeated ? false : undefined, keys.length);
  }

  #visit(position: Position, value: unknown, isMember: boolean | undefined, depth: number): void {
    const { name, keys } = position;
    this.#spend(name, 1);
    if (depth > maxDepth) throw badRequest(name, 'The parameter is nested too deeply.');
    if (value === undefined || value === null || value === '') return;
    if (Array.isArray(value)) {
      if (value.length > maxValues) throw badRequest(name, `A parameter takes ${maxValues} values at most.`);
      if (value.length === 0) this.#push(position, undefined, true);
      for (const member of value) this.#visit(position, member, isMember ?? true, depth + 1);
    } else if (Object.prototype.toString.call(value) === '[object Object]') {
      for (const [key, member] of Object.entries(value)) {
        this.#spend(name, key.length);
        const below = { ...position, name: `${name}[${key}]`, keys: [...keys, key.trim()] };
        this.#visit(below, member, undefined, depth + 1);
      }
    } else {
      const text = textOfValue(value);
      if (text === undefined)
        throw badRequest(name, 'The value is not text, a finite number, a boolean or a valid date.');
      this.#spend(name, text.length);
      this.#push(position, text, isMember ?? false);
    }
  }

  /** `sort[]=a` and `filter[id][in][0]=1` are members of an array, as is what `qs` makes of a long one. */
  #push({ name, family, keys }: Position, text: string | undefined, isMember: boolean): void {
    const hasIndex = keys.length > (family === 'filter' ? 1 : 0) && isIndex(keys.at(-1) as string);
    this.parameters.push({
      name,
      family,
      keys: hasIndex ? keys.slice(0, -1) : keys,
      text,
      isMember: isMember || hasIndex,
    });
  }

  #spend(name: string, length: number): void {
    this.#length += length;
    if (this.#length > maxQueryLength + 1) throw tooLong(name);
  }
}

/** The members of a comma-separated list, without the spaces around them. */
export function membersOf(text: string | undefined): string[] {
  return (text?.split(',') ?? []).map((member) => member.trim()).filter((member) => member !== '');
}

export function checkLength({ name }: Parameter, text: string): string {
  if (text.length <= 1000 || (text.length <= 2000 && [...text].length <= 1000)) return text;
  throw badRequest(name, 'A value takes 1000 characters at most.');
}

export function repeated({ name }: Parameter): InvalidInputError {
  return badRequest(name, `${quoted(name)} is given more than once.`);
}
