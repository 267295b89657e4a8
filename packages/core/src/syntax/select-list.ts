import { BoundedCache } from '../base/bounded-cache.js';
import type { Fragment, OrderTerm } from '../ir/fragment.js';
import { slice } from '../ir/sql-text.js';
import type { Grammar } from './grammar.js';
import { isSelect } from './subqueries.js';
import { isMark, type Name, splitAtCommas, sqlOf, type Token, tokensOf, wordOf } from './tokens.js';

/** An expression of a list. The positions of its tokens are those in `sql`. */
export interface Expression {
  readonly sql: Fragment;
  readonly tokens: readonly Token[];
  /** Set for a plain column, and for `*`. */
  readonly column: { readonly table: string | undefined; readonly name: string } | undefined;
  /** Set for a bare whole number, which in `order by` and `group by` counts select items from 1. */
  readonly position: number | undefined;
}

/** A member of a select list. `sql` is without its alias. */
export interface SelectItem extends Expression {
  /** The name of its column in the result, where that is known. */
  readonly name: string | undefined;
  readonly aliased: boolean;
}

export interface SelectList {
  /** Optimizer hints, and words such as `straight_join`. */
  readonly hint: Fragment | undefined;
  readonly distinct: boolean;
  /** What the brackets of `distinct on` hold. */
  readonly distinctOn: Fragment | undefined;
  readonly items: readonly SelectItem[];
}

export interface OrderItem extends Expression {
  readonly term: OrderTerm;
}

/** An application sends the same few lists again and again, so those that are all text are read once. */
function cached<T>(read: (sql: Fragment, grammar: Grammar) => T): (sql: Fragment, grammar: Grammar) => T {
  const caches = new Map<Grammar, BoundedCache<T>>();
  return (sql, grammar) => {
    const [text] = sql;
    if (sql.length !== 1 || typeof text !== 'string' || text.length > 10_000) return read(sql, grammar);
    if (!caches.has(grammar)) caches.set(grammar, new BoundedCache(500));
    return (caches.get(grammar) as BoundedCache<T>).get(text, () => read(sql, grammar));
  };
}

/** Reads what stands between `select` and `from`. One piece of raw SQL can hold any of it. */
export const selectListOf = cached((sql, grammar): SelectList => {
  const tokens = tokensOf(sql, grammar);
  const opening = slice(sql, 0, tokens[0]?.start ?? 0).join('');
  const hints = opening.includes('/*+') ? [opening.trim()] : [];
  let distinct = false;
  let distinctOn: Fragment | undefined;
  while (tokens.length > 1 && !isMark(tokens[1], ',') && listModifier.test(wordOf(tokens[0]))) {
    const word = wordOf(tokens.shift());
    const [on, terms] = tokens;
    if (wordOf(on) === 'on' && terms?.kind === 'group') {
      distinctOn = sqlOf(sql, terms.tokens);
      tokens.splice(0, 2);
    } else if (word.startsWith('distinct')) distinct = true;
    // The others tune one statement's cache or buffers, and a subquery refuses them.
    else if (word === 'straight_join') hints.push(word);
  }
  const items = splitAtCommas(tokens).map((member) => itemOf(sql, member, grammar));
  return { hint: hints.length > 0 ? [hints.join(' ')] : undefined, distinct, distinctOn, items };
});

const listModifier =
  /^(all|distinct|distinctrow|straight_join|high_priority|sql_(no_cache|cache|calc_found_rows|(small|big|buffer)_result))$/;

/** Reads the list of an `order by`, a `group by` or a `distinct on`. */
export const orderItemsOf = cached((sql, grammar): OrderItem[] =>
  splitAtCommas(tokensOf(sql, grammar)).map((tokens) => {
    const nulls = wordOf(tokens.at(-2)) === 'nulls' ? (wordOf(tokens.splice(-2)[1]) as 'first' | 'last') : undefined;
    const direction = /^(asc|desc)$/.test(wordOf(tokens.at(-1))) ? wordOf(tokens.pop()) : 'asc';
    const expression = expressionOf(sqlOf(sql, tokens), grammar);
    return { ...expression, term: { expression: expression.sql, descending: direction === 'desc', nulls } };
  }),
);

function itemOf(list: Fragment, tokens: Token[], grammar: Grammar): SelectItem {
  const alias = takeAlias(tokens);
  const expression = expressionOf(sqlOf(list, tokens), grammar);
  const name = alias ?? expression.column?.name ?? (grammar.namesByFunction ? impliedName(tokens) : undefined);
  return { ...expression, name, aliased: alias !== undefined };
}

function expressionOf(sql: Fragment, grammar: Grammar): Expression {
  const tokens = tokensOf(sql, grammar);
  let inner = tokens as readonly Token[];
  while (inner.length === 1 && inner[0]?.kind === 'group') inner = inner[0].tokens;
  const only = inner.length === 1 ? inner[0] : undefined;
  const names = only?.kind === 'name' ? only.names : isMark(only, '*') ? ['*'] : undefined;
  const position = only?.kind === 'atom' && /^\d+$/.test(only.text) ? Number(only.text) : undefined;
  return { sql, tokens, column: names && { table: names.at(-2), name: names.at(-1) as string }, position };
}

const operatorWord =
  /^(and|or|xor|not|is|in|i?like|between|case|when|then|else|escape|distinct|from|interval|div|mod|regexp|rlike|glob|match|binary|by|on|to|zone|where)$/;
/** After these comes a name that is no column. */
const namingWord = /^(as|collate|over|using|nulls)$/;
const closingWord = /^(asc|desc|end|isnull|notnull|precision|varying|zone)$/;
const intervalUnit = /^(year|quarter|month|week|day|hour|minute|second|microsecond)(_|$)/;

/** Whether a value may come next, as it may after an operator. */
function opensValue(token: Token | undefined): boolean {
  return token === undefined || token.kind === 'mark' || operatorWord.test(wordOf(token));
}

/** Removes the alias from the end of an item, where `as` is optional. */
function takeAlias(tokens: Token[]): string | undefined {
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  const name = last?.kind === 'name' && last.names.length === 1 ? last.names[0] : undefined;
  if (wordOf(before) === 'as') {
    tokens.splice(-2);
    // MySQL and SQLite also take a string.
    return last?.kind === 'atom' ? last.text.slice(1, -1) : name;
  }
  const word = wordOf(last);
  const isUnit = intervalUnit.test(word) && tokens.some((token) => wordOf(token) === 'interval');
  if (opensValue(before) || namingWord.test(wordOf(before)) || closingWord.test(word) || isUnit) return undefined;
  if (name !== undefined) tokens.pop();
  return name;
}

/** `count(*)` is called `count`, and `price::text` is called `price`. */
function impliedName([first, second, third]: readonly Token[]): string | undefined {
  if (first?.kind === 'group' && wordOf(first.tokens[0]) === 'select') return impliedName(first.tokens.slice(1, 3));
  if (first?.kind !== 'name') return undefined;
  const isCall = second?.kind === 'group' && (third?.kind !== 'mark' || third.text === ':');
  if (isCall && first.word === 'cast') return impliedName(second.tokens);
  return isCall || isMark(second, ':') || /^(as|from)$/.test(wordOf(second)) ? first.names.at(-1) : undefined;
}

const aggregate =
  /^(count|sum|avg|min|max|total|every|group_concat|\w+_agg|json_(array|object)agg|jsonb?_group_\w+|(bool|bit)_(and|or)|stddev\w*|var(iance|_pop|_samp))$/;

/** Whether the token at `index` is an aggregate function's name, and not a window function's. */
function isAggregateCall(tokens: readonly Token[], index: number): boolean {
  const over = wordOf(tokens[index + 2]) === 'filter' ? tokens[index + 4] : tokens[index + 2];
  return aggregate.test(wordOf(tokens[index])) && tokens[index + 1]?.kind === 'group' && wordOf(over) !== 'over';
}

/** The aggregate functions that an expression calls, outside its subqueries. */
export function aggregatesIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, index) => {
    if (token.kind === 'group') return isSelect(token.tokens) ? [] : aggregatesIn(token.tokens);
    return isAggregateCall(tokens, index) ? wordOf(token) : [];
  });
}

export interface Mention {
  readonly token: Name;
  readonly inAggregate: boolean;
  readonly inSubquery: boolean;
}

/** Words that begin a construct, where a column could stand. */
const openingWord =
  /^(select|order|partition|rows|range|groups|leading|trailing|both|unbounded|current|null|true|false)$/;

/** The arguments of a function that may be values. Some take a unit or a type as a bare word. */
function valueArguments(name: string, tokens: readonly Token[]): readonly Token[] {
  if (/^(extract|timestampdiff|timestampadd|get_format)$/.test(name)) return tokens.slice(1);
  return name === 'convert' ? (splitAtCommas(tokens)[0] ?? []) : tokens;
}

/** The names in an expression that may be columns or aliases. In a subquery, that is every name. */
export function mentionsIn(tokens: readonly Token[], inAggregate = false, inSubquery = false): Mention[] {
  return tokens.flatMap((token, index): Mention[] => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (token.kind === 'group') {
      const isArgument = inAggregate || isAggregateCall(tokens, index - 1);
      return mentionsIn(valueArguments(wordOf(before), token.tokens), isArgument, inSubquery || isSelect(token.tokens));
    }
    const word = wordOf(token);
    if (token.kind !== 'name' || operatorWord.test(word) || openingWord.test(word)) return [];
    // A name before brackets is a function's, and one before a string is a type's: `date '2024-01-01'`.
    const isApplied = (after?.kind === 'group' && !after.square) || after?.kind === 'atom';
    // Nor is it a column in `::type`, `@variable`, `(row).field` or `argument => 1`.
    const isLabel =
      (before?.kind === 'mark' && ':@$.'.includes(before.text)) ||
      (isMark(after, '=') && isMark(tokens[index + 2], '>'));
    const isValue = (opensValue(before) && !isLabel) || inSubquery;
    return isValue && !isApplied ? [{ token, inAggregate, inSubquery }] : [];
  });
}
