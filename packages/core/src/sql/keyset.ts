import type { ColumnType } from '../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import { anyOf, type Comparand, compare, isPlain } from './comparison.js';
import type { Dialect } from './dialect.js';

/** A term of a page's order. Its expression can stand beside an operator. */
export interface SortTerm extends OrderTerm {
  /** Known where the term is a column, an aggregate or declared SQL. */
  readonly type: ColumnType | undefined;
  readonly nullable: boolean;
}

/** A row's value for each term of an order. */
export type Place = readonly (Comparand | null)[];

export function hasNullsFirst({ nulls, descending }: OrderTerm, dialect: Dialect): boolean {
  return nulls ? nulls === 'first' : dialect.nullsFirst !== descending;
}

export function reversed<Term extends OrderTerm>(term: Term): Term {
  const nulls = term.nulls && (term.nulls === 'first' ? 'last' : 'first');
  return { ...term, descending: !term.descending, nulls };
}

/** The condition that a row comes after `place`, for any mix of directions and nulls. */
export function after(terms: readonly SortTerm[], place: Place, dialect: Dialect): Fragment {
  return anyOf(rangesAfter(terms, place, dialect));
}

/** The rows after `place` as ranges of the first term: its values, its nulls, or both. An index can seek on each. */
export function rangesAfter(terms: readonly SortTerm[], place: Place, dialect: Dialect): Fragment[] {
  const [term] = terms;
  const [key] = place;
  if (term === undefined || key === undefined) return [];
  const { expression: value } = term;
  const isNull = dialect.sortKeys.isNull(value, term.type);
  const nullsFirst = hasNullsFirst(term, dialect);
  if (key !== null) return [valuesAfter(terms, place, dialect), ...(term.nullable && !nullsFirst ? [isNull] : [])];
  const onTie = terms.length > 1 ? [fragment`${isNull} and ${after(terms.slice(1), place.slice(1), dialect)}`] : [];
  return nullsFirst ? [...onTie, fragment`${value} is not null`] : onTie;
}

function valuesAfter(terms: readonly SortTerm[], place: Place, dialect: Dialect): Fragment {
  const [{ expression: value, descending }, ...rest] = terms as [SortTerm, ...SortTerm[]];
  const key = place[0] as Comparand;
  const beyond = descending ? '<' : '>';
  if (rest.length === 0) return compare(value, [beyond, key]);
  const { comparesRows } = dialect.sortKeys;
  const isOneWay = rest.every(
    (term) => term.descending === descending && (!term.nullable || hasNullsFirst(term, dialect)),
  );
  if (comparesRows && isOneWay && place.every((each) => each !== null && isPlain(each))) {
    const [values, keys] = [terms.map((term) => term.expression), place.map((each) => (each as Comparand).sql)];
    return fragment`(${joinFragments(values)}) ${beyond} (${joinFragments(keys)})`;
  }
  const onTie = after(rest, place.slice(1), dialect);
  const later = compare(value, [beyond, { ...key, range: undefined }]);
  // A database that compares no rows makes one range of this, which starts inside the tie.
  if (!comparesRows && !key.range) return fragment`(${later} or ${compare(value, ['=', key])} and ${onTie})`;
  return fragment`${compare(value, [`${beyond}=`, key])} and (${later} or ${onTie})`;
}
