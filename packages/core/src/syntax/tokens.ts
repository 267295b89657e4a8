import { append, type Fragment, type Part } from '../ir/fragment.js';
import { codeOf, slice } from '../ir/sql-text.js';
import { isBoundary } from './clauses.js';
import type { Grammar } from './grammar.js';

/** Positions in a fragment, where each part that is not text counts as one character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Token = Name | Group | Atom | Mark;

/** A word, a quoted name, or several with dots between them. The last may be `*`. */
export interface Name extends Span {
  readonly kind: 'name';
  readonly names: readonly string[];
  /** In lower case, if it is one unquoted word, and so may be a keyword. */
  readonly word: string | undefined;
  /** Where the last of its names begins, if a dot in the text comes before that. */
  readonly lastStart?: number | undefined;
}

/** Brackets, with what they hold. */
export interface Group extends Span {
  readonly kind: 'group';
  readonly square: boolean;
  readonly tokens: readonly Token[];
}

/** A string, a number, a bound value or a reference. */
export interface Atom extends Span {
  readonly kind: 'atom';
  readonly text: string;
  readonly part: Exclude<Part, string> | undefined;
}

/** One character of punctuation. */
export interface Mark extends Span {
  readonly kind: 'mark';
  readonly text: string;
}

const partMark = '\x01';
const lexeme = /\0+|\d[\w.]*|[\p{L}_][\p{L}\p{M}\p{N}_$]*|\S/gu;

/** Reads SQL as far as names and brackets. It knows no statement, so it accepts any text. */
export function tokensOf(sql: Fragment, grammar: Grammar): Token[] {
  const parts = new Map<number, Exclude<Part, string>>();
  let text = '';
  for (const part of sql) {
    if (typeof part !== 'string') parts.set(text.length, part);
    text += typeof part === 'string' ? part : isBoundary(part) ? ' ' : partMark;
  }

  const open: { start: number; outer: Token[] }[] = [];
  let tokens: Token[] = [];
  const close = (end: number): void => {
    const { start, outer } = open.pop() as (typeof open)[number];
    outer.push({ kind: 'group', square: text[start] === '[', start, end, tokens });
    tokens = outer;
  };
  for (const { 0: code, index: start } of codeOf(text, grammar).matchAll(lexeme)) {
    const end = start + code.length;
    if (code === '(' || code === '[') {
      open.push({ start, outer: tokens });
      tokens = [];
    } else if ((code === ')' || code === ']') && open.length > 0) {
      close(end);
    } else {
      add(tokens, tokenOf(text.slice(start, end), parts.get(start), start, end, grammar));
    }
  }
  while (open.length > 0) close(text.length);
  return tokens;
}

function tokenOf(text: string, part: Atom['part'], start: number, end: number, grammar: Grammar): Token {
  const first = text[0] as string;
  if (part?.kind === 'identifier') return { kind: 'name', start, end, names: part.names, word: undefined };
  if (first === '`' || (first === '"' && !grammar.mysql)) {
    return { kind: 'name', start, end, names: [text.slice(1, -1).replaceAll(first + first, first)], word: undefined };
  }
  if (/^[\p{L}_][^']*$/u.test(text)) {
    return { kind: 'name', start, end, names: [grammar.unquoted(text)], word: text.toLowerCase() };
  }
  const isAtom = part !== undefined || text.length > 1 || /\d/.test(text);
  return isAtom ? { kind: 'atom', start, end, text, part } : { kind: 'mark', start, end, text };
}

/** Joins a name to the one before it, across a dot. */
function add(tokens: Token[], token: Token): void {
  const qualifier = isMark(tokens.at(-1), '.') ? tokens.at(-2) : undefined;
  const names = token.kind === 'name' ? token.names : isMark(token, '*') ? ['*'] : undefined;
  if (qualifier?.kind !== 'name' || names === undefined) tokens.push(token);
  else
    tokens.splice(-2, 2, {
      ...qualifier,
      end: token.end,
      names: [...qualifier.names, ...names],
      word: undefined,
      lastStart: token.start,
    });
}

export function isMark(token: Token | undefined, text: string): boolean {
  return token?.kind === 'mark' && token.text === text;
}

/** The token in lower case if it is a bare word, else an empty string. */
export function wordOf(token: Token | undefined): string {
  return (token?.kind === 'name' && token.word) || '';
}

/** The runs of tokens between separators. */
export function split(tokens: readonly Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) runs.push([]);
    else (runs.at(-1) as Token[]).push(token);
  }
  return runs;
}

/** The members of a list. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  return split(tokens, (token) => isMark(token, ',')).filter((member) => member.length > 0);
}

/** The SQL that a run of tokens came from. */
export function sqlOf(sql: Fragment, tokens: readonly Token[]): Fragment {
  return slice(sql, tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0);
}

export interface Edit extends Span {
  readonly sql: Fragment;
}

/** `sql` with each span replaced. The spans must not overlap. */
export function edited(sql: Fragment, edits: readonly Edit[]): Fragment {
  if (edits.length === 0) return sql;
  const parts: Part[] = [];
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    for (const part of [...slice(sql, position, edit.start), ...edit.sql]) append(parts, part);
    position = edit.end;
  }
  for (const part of slice(sql, position, Number.POSITIVE_INFINITY)) append(parts, part);
  return parts;
}
