import { type Group, isMark, type Name, split, type Token, wordOf } from './tokens.js';

/** Which tables a name can mean where it stands. */

/** A table or subquery in a `from` clause. */
export interface FromItem {
  /** A table's name, a function's name or a subquery. */
  readonly source: Name | Group;
  /** The name of a table or CTE, schema first where there is one. */
  readonly path: readonly string[] | undefined;
  readonly alias: Name | undefined;
  /** What the rest of the statement calls it. */
  readonly name: string | undefined;
  /** A subquery that cannot see the tables beside it. */
  readonly isDerived: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const setOperators = words('union intersect except');
const afterFrom = words('where group having window order limit offset fetch for lock');
const afterSource = words(
  'on using join straight_join inner left right full cross natural use force ignore indexed not partition tablesample with',
);

/** The tables of a `from` clause that is given without its keyword. */
export function fromItemsOf(tokens: readonly Token[]): FromItem[] {
  const startsItem = (token: Token): boolean => isMark(token, ',') || /^(straight_)?join$/.test(wordOf(token));
  return split(tokens, startsItem).flatMap((run): FromItem[] => {
    const prefix = wordOf(run[0]);
    const [source, ...rest] = prefix === 'lateral' || prefix === 'only' ? run.slice(1) : run;
    if (source?.kind !== 'name' && source?.kind !== 'group') return [];
    const isCall = source.kind === 'name' && rest[0]?.kind === 'group';
    const alias = aliasAmong(isCall ? rest.slice(wordOf(rest[1]) === 'with' ? 3 : 1) : rest);
    if (source.kind === 'group' && !alias && !isSelect(source.tokens)) return fromItemsOf(source.tokens);
    const names = source.kind === 'name' ? source.names : undefined;
    const isDerived = source.kind === 'group' && prefix !== 'lateral';
    return [{ source, path: isCall ? undefined : names, alias, name: (alias?.names ?? names)?.at(-1), isDerived }];
  });
}

function aliasAmong([first, second]: readonly Token[]): Name | undefined {
  const alias = wordOf(first) === 'as' ? second : afterSource.has(wordOf(first)) ? undefined : first;
  return alias?.kind === 'name' ? alias : undefined;
}

export function isSelect(tokens: readonly Token[]): boolean {
  return tokens.some((token) => wordOf(token) === 'select');
}

/** A token that is no bracket, with the tables of the subqueries around it, the innermost last. */
export interface Placed {
  readonly token: Exclude<Token, Group>;
  readonly tables: readonly FromItem[];
}

/** Every token at any depth, but for the names by which `from` clauses declare their tables. */
export function* placedTokens(tokens: readonly Token[], outer: readonly FromItem[] = []): Generator<Placed> {
  for (const branch of split(tokens, (token) => setOperators.has(wordOf(token)))) {
    const select = branch.findIndex((token) => wordOf(token) === 'select');
    const own = select < 0 ? [] : fromItemsOf(fromClauseOf(branch));
    const inner = own.length > 0 ? [...outer, ...own] : outer;
    for (const [index, token] of branch.entries()) {
      const item = own.find(({ source, alias }) => token === source || token === alias);
      // What stands before `select` is its CTEs.
      const tables = index < select || item?.isDerived ? outer : inner;
      if (token.kind === 'group') yield* placedTokens(token.tokens, tables);
      else if (!item) yield { token, tables };
    }
  }
}

function fromClauseOf(select: readonly Token[]): readonly Token[] {
  // `is distinct from` is an operator.
  const from = select.findIndex((token, index) => wordOf(token) === 'from' && wordOf(select[index - 1]) !== 'distinct');
  if (from < 0) return [];
  const end = select.findIndex((token, index) => index > from && afterFrom.has(wordOf(token)));
  return select.slice(from + 1, end < 0 ? undefined : end);
}
