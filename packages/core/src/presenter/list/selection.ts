import { dialectOf } from '../../execute/call.js';
import { isRejectionOf } from '../../input/rejection.js';
import type { Fragment } from '../../ir/fragment.js';
import { allOf } from '../../sql/clauses.js';
import { indexRanges } from '../../sql/comparison.js';
import { writeLater } from '../../sql/subqueries.js';
import type { Context } from '../../sql/tables.js';
import { aggregateFacts, columnTerm, type OrderedRows, orderRows, type PageTerm } from '../page/order.js';
import { contextOf, narrowRoot } from '../root-scope.js';
import type { CallRequest } from '../run.js';
import type { Criteria } from './criteria.js';
import { type Field, sqlOfField } from './field.js';
import { conditionOfFilters, conditionOfSearch, endsOf } from './filters.js';
import { badRequest, quoted } from './parameters.js';
import type { ListRules, Sort } from './rules.js';

/** The rows of a call that match a request, in its order. The request's conditions can only narrow the call's. */
export function selectRows(call: CallRequest, { filters, words, sort }: Criteria, rules: ListRules): OrderedRows {
  let request = call;
  if (filters.length > 0 || words.length > 0) {
    const write = (context: Context): Fragment =>
      allOf([conditionOfFilters(filters, context), conditionOfSearch(words, rules.search, context)]);
    const fields = [...filters.map(({ field }) => field), ...(words.length > 0 ? rules.search : [])];
    request = narrowRoot(call, { where: sqlAbout(fields, write, contextOf(call)) });
  }
  return orderRows(request, (context) =>
    sort.map((each, index) => {
      const term = termOf(each, context);
      const ranges = index === 0 && term.column ? indexRanges(term.expression, endsOf(filters, each.field)) : [];
      return ranges.length > 1 ? { ...term, ranges } : term;
    }),
  );
}

/** How a subquery is best written depends on the indexes, which are known only once the call has a connection. */
function sqlAbout(fields: readonly Field[], write: (context: Context) => Fragment, context: Context): Fragment {
  const isOwnValue = ({ relations, leaf }: Field): boolean => relations.length === 0 && leaf.kind !== 'aggregate';
  return fields.every(isOwnValue) ? write(context) : writeLater(write, [], context);
}

function termOf({ field, descending }: Sort, context: Context): PageTerm {
  const { leaf, relations, path, type } = field;
  const expression = sqlAbout([field], (known) => sqlOfField(field, known), context);
  if (leaf.kind === 'column' && relations.length === 0) return { descending, ...columnTerm(leaf.column, expression) };
  const facts = leaf.kind === 'aggregate' ? aggregateFacts(leaf) : { type, nullable: true };
  const nullable = facts.nullable || relations.length > 0;
  return { expression, descending, column: undefined, signature: `field ${path}`, type: facts.type, nullable };
}

/** The client's mistake, if a call failed because the database could not take the value of a filter or a search. */
export function blameFilters(
  error: unknown,
  { filters, words }: Criteria,
  { request }: OrderedRows,
): Error | undefined {
  const dialect = dialectOf(request.presenter.runtime);
  for (const { name, texts } of filters) {
    const text = texts.find((each) => isRejectionOf(error, each, dialect));
    if (text !== undefined) return badRequest(name, `This field cannot hold ${quoted(text)}.`);
  }
  const word = words.find((each) => isRejectionOf(error, each, dialect));
  return word === undefined ? undefined : badRequest('search', `No field can hold ${quoted(word)}.`);
}
