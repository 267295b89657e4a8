import type { Fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { underAlias } from '../shape/scope.js';
import { anyGrammar } from '../syntax/grammar.js';
import { type Edit, edited, type Token, tokensOf } from '../syntax/tokens.js';

/** Text that databases read in different ways, or in which a name may be a type, a variable or an argument. */
const unsure = /["`\\#@:$[]|--|\/\*|=>/;

const operators = new Set('and or not is in like between null true false current_date current_timestamp'.split(' '));

/** These take a unit or a type, which may be spelt like a column. */
const takesKeywords = new Set(['timestampadd', 'timestampdiff', 'get_format', 'convert']);

/**
 * A condition such as `deleted_at is null`, with each column under the table's alias, so that it can use an index like
 * any other. `undefined` unless every name in it is surely one of the model's columns.
 */
export function withOwnColumns(
  model: Model,
  table: readonly string[],
  condition: Fragment,
): ((alias: string) => Fragment) | undefined {
  if (condition.some((part) => typeof part === 'string' && unsure.test(part))) return undefined;
  const columns = new Map([...model.columns.values()].map((column) => [column.name, column]));
  const edits: Edit[] = [];

  const isKnown = (token: Token, at: number, tokens: readonly Token[]): boolean => {
    if (token.kind === 'group') return token.tokens.every(isKnown);
    if (token.kind !== 'name' || operators.has(token.word ?? '')) return true;
    const next = tokens[at + 1];
    if (next?.kind === 'group')
      return token.word !== undefined && !takesKeywords.has(token.word) && token.word !== 'select';
    const [name = '', qualifier, ...more] = token.names.toReversed();
    const isOwn = token.word !== undefined || (qualifier === table.at(-1) && more.length === 0);
    const column = columns.get(name);
    // Before a string, as in `date '2024-01-01'`, it is a type.
    if (!isOwn || !column || next?.kind === 'atom') return false;
    edits.push({ start: token.start, end: token.end, sql: [{ kind: 'column', row: { model }, hops: [], column }] });
    return true;
  };
  const isSimple = tokensOf(condition, anyGrammar).every(isKnown);
  return isSimple ? underAlias(edited(condition, edits), model.name) : undefined;
}
