import { type Fragment, fragment } from '../ir/fragment.js';
import type { Grammar } from './grammar.js';
import { type Edit, edited, type Group, splitAtCommas, type Token, tokensOf, wordOf } from './tokens.js';

/** The calls in an expression that read other rows than its own. Those in a subquery read the subquery's. */

const aggregateName =
  /^(count|sum|total|avg|min|max|every|any_value|mode|median|corr|group_concat|xmlagg|\w+_agg(_\w+)?|json_(array|object)agg|jsonb?_group_\w+|(bool|bit)_(and|or|xor)|std|stddev\w*|variance|(co)?var_(pop|samp)|regr_\w+|percentile_\w+)$/;

export interface RowCalls {
  readonly hasAggregate: boolean;
  /** The brackets after each `over`. */
  readonly windows: readonly Group[];
}

export function rowCallsIn(sql: Fragment, grammar: Grammar): RowCalls {
  const windows: Group[] = [];
  let hasAggregate = false;
  const visit = (tokens: readonly Token[]): void => {
    if (['select', 'with'].includes(wordOf(tokens[0]))) return;
    tokens.forEach((token, at) => {
      if (token.kind !== 'group') return;
      const name = wordOf(tokens[at - 1]);
      if (name === 'over') windows.push(token);
      else if (isAggregate(name, token, tokens.slice(at + 1))) hasAggregate = true;
      visit(token.tokens);
    });
  };
  visit(tokensOf(sql, grammar));
  return { hasAggregate, windows };
}

function isAggregate(name: string, { tokens }: Group, after: readonly Token[]): boolean {
  const isFiltered = wordOf(after[0]) === 'filter';
  if (name === 'filter' || wordOf(after[isFiltered ? 2 : 0]) === 'over') return false;
  // With several arguments, SQLite's min and max compare those.
  if (name === 'min' || name === 'max') return splitAtCommas(tokens).length === 1;
  return isFiltered || aggregateName.test(name);
}

/** The expression with each of its windows partitioned by `columns` first. */
export function partitionedBy(sql: Fragment, columns: Fragment, grammar: Grammar): Fragment {
  const edits = rowCallsIn(sql, grammar).windows.map(({ start, tokens: [first, second] }): Edit => {
    const own = wordOf(first) === 'partition' ? second : undefined;
    return { start, end: own?.end ?? start + 1, sql: fragment`(partition by ${columns}${own ? ',' : ' '}` };
  });
  return edited(sql, edits);
}
