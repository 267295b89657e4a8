import { InvalidInputError } from '../errors.js';
import type { Storage } from '../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Dialect } from './dialect.js';

export interface SortTerm extends OrderTerm {
  /** Known where the term is a column of the model. */
  readonly storage: Storage | undefined;
  readonly nullable: boolean;
}

/** One column of JSON text that holds a row's exact place in the order. */
export function placeOf(terms: readonly SortTerm[], { json, sortKey }: Dialect): Fragment {
  const keys = terms.flatMap(({ expression, storage }, index) => [
    json.literal(index === 0 ? '[' : ','),
    sortKey(expression, storage),
  ]);
  return json.concat([...keys, json.literal(']')]);
}

/** The condition that a row comes after `place`, for any mix of directions and nulls. The values are only bound. */
export function after(terms: readonly SortTerm[], place: readonly unknown[], dialect: Dialect): Fragment {
  const [term, ...rest] = terms;
  if (term === undefined) return ['false'];
  const value = fragment`(${term.expression})`;
  const nullsFirst = term.nulls ? term.nulls === 'first' : dialect.nullsFirst !== term.descending;
  const onTie = rest.length > 0 ? after(rest, place.slice(1), dialect) : undefined;

  if (place[0] === null) {
    return anyOf([
      nullsFirst ? fragment`${value} is not null` : undefined,
      onTie && fragment`${value} is null and ${onTie}`,
    ]);
  }
  const sides = dialect.compareSortKey(value, place[0], term.storage);
  if (!sides) throw new InvalidInputError('The page token is damaged.');
  const compared = (operator: string): Fragment => fragment`${sides[0]} ${operator} ${sides[1]}`;
  const beyond = term.descending ? '<' : '>';
  // The first comparison is one that an index can seek on.
  const later = onTie ? fragment`${compared(`${beyond}=`)} and (${compared(beyond)} or ${onTie})` : compared(beyond);
  return anyOf([later, term.nullable && !nullsFirst ? fragment`${value} is null` : undefined]);
}

function anyOf(conditions: readonly (Fragment | undefined)[]): Fragment {
  const present = conditions.filter((condition) => condition !== undefined);
  return present.length > 0 ? fragment`(${joinFragments(present, ' or ')})` : ['false'];
}
