import { didYouMean } from '../../base/nearest-name.js';
import { isStorableText, parseBoolean } from '../../input/syntax.js';
import { type Fragment, fragment } from '../../ir/fragment.js';
import { allOf } from '../../sql/clauses.js';
import { among, anyOf, type Comparand, type Comparison, compare, type Operator } from '../../sql/comparison.js';
import type { Context } from '../../sql/tables.js';
import type { FilterOperator } from './api.js';
import { type Field, fails, isSubquery, passes, type Test } from './field.js';
import { badRequest, checkLength, maxValues, membersOf, type Parameter, quoted, repeated } from './parameters.js';
import type { FilterField, ListRules } from './rules.js';

/** One condition of a request, whose values have been checked. */
export interface Filter {
  /** The parameter as it was sent. */
  readonly name: string;
  readonly field: FilterField;
  readonly operator: FilterOperator;
  readonly texts: string[];
  /** For the operators that compare. */
  readonly comparands: Comparand[];
}

const maxFilters = 50;
/** Each of these is a subquery that may run for every row. */
const maxSubqueryFilters = 10;

/** Each timestamp is a range that repeats the subquery, and some hundreds of those exhaust MariaDB. */
export const maxSubqueryTimestamps = 10;

export function isSubqueryTimestamp(field: Field): boolean {
  return field.type.kind === 'timestamp' && isSubquery(field);
}

export function readFilters(parameters: readonly Parameter[], rules: ListRules): Filter[] {
  const filters = new Map<string, Filter>();
  let subqueries = 0;
  let timestamps = 0;
  for (const parameter of parameters) {
    const { name, isMember } = parameter;
    const [field, named] = targetOf(parameter, rules);
    const operator = named ?? 'eq';
    const takesList = operator === 'in' || operator === 'notIn';
    const texts = textsOf(parameter, field, takesList && !isMember);
    // An empty array from typed code is a list that nothing is in.
    if (texts.length === 0 && !(parameter.text === undefined && (takesList || !named))) continue;

    const key = `${named} ${field.path}`;
    let filter = filters.get(key);
    if (filter && named && !(takesList && isMember)) throw repeated(parameter);
    if (!filter) {
      if (filters.size === maxFilters) throw badRequest(name, `A request takes ${maxFilters} filters at most.`);
      if ((field.crossesList || field.leaf.kind === 'aggregate') && ++subqueries > maxSubqueryFilters)
        throw badRequest(name, `A request takes at most ${maxSubqueryFilters} filters on lists and aggregates.`);
      filter = { name, field, operator, texts: [], comparands: [] };
      filters.set(key, filter);
    }
    if (filter.texts.length + texts.length > maxValues)
      throw badRequest(name, `A filter takes ${maxValues} values at most.`);
    if (isSubqueryTimestamp(field)) timestamps += texts.length;
    if (timestamps > maxSubqueryTimestamps)
      throw badRequest(name, `A request takes at most ${maxSubqueryTimestamps} timestamps for computed fields.`);
    for (const text of texts) addValue(filter, checkLength(parameter, text), name);
  }
  return [...filters.values()];
}

/** The field and the operator that a parameter names. A path may be dotted, or have brackets of its own. */
function targetOf({ name, keys }: Parameter, { filter }: ListRules): [FilterField, FilterOperator | undefined] {
  const whole = filter.get(keys.join('.'));
  const field = whole ?? filter.get(keys.slice(0, -1).join('.'));
  if (!field) {
    if (keys.length === 0) throw badRequest(name, 'A filter names its field, as in filter[name]=value.');
    const path = keys.length > 2 ? keys.slice(0, -1).join('.') : (keys[0] as string);
    throw badRequest(name, `This list cannot be filtered by ${quoted(path)}.${didYouMean(path, filter.keys())}`);
  }
  const operator = whole ? undefined : (keys.at(-1) as FilterOperator);
  if (field.operators.includes(operator ?? 'eq')) return [field, operator];
  const advice =
    didYouMean(operator ?? '', operator ? field.operators : []) || ` It has ${field.operators.join(', ')}.`;
  throw badRequest(name, `The filter ${quoted(field.path)} has no operator ${quoted(operator ?? 'eq')}.${advice}`);
}

function textsOf({ text = '' }: Parameter, { type }: Field, isList: boolean): string[] {
  if (isList) return membersOf(text);
  // Spaces are a part of text, and of nothing else.
  const value = type.kind === 'text' ? text : text.trim();
  return value === '' ? [] : [value];
}

function addValue({ field, operator, texts, comparands }: Filter, text: string, name: string): void {
  const { reader } = field;
  const misfit = (expected: string): Error => badRequest(name, `Expected ${expected}, but got ${quoted(text)}.`);
  if (operator === 'null') {
    if (parseBoolean(text.trim()) === undefined) throw misfit('true or false');
  } else if (operator === 'contains' || operator === 'startsWith') {
    if (!isStorableText(text)) throw misfit('text with no NUL');
  } else {
    const comparand = reader.read(text);
    if (!comparand) throw misfit(reader.expected);
    // No index serves a subquery.
    comparands.push(isSubquery(field) ? { ...comparand, range: undefined } : comparand);
  }
  texts.push(text);
}

const orderings: Partial<Record<FilterOperator, Operator>> = { lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** The ends that the filters put on the values of one field. */
export function endsOf(filters: readonly Filter[], { path }: Field): Comparison[] {
  return filters.flatMap(({ field, operator, comparands }): Comparison[] => {
    const ordering = orderings[operator];
    return ordering && field.path === path ? [[ordering, comparands[0] as Comparand]] : [];
  });
}

/** The condition that a row passes all of the filters. */
export function conditionOfFilters(filters: readonly Filter[], context: Context): Fragment {
  // The ends of one value's range go together, for an index's sake. Through a list, each may be met by another member.
  const conditions = filters.map((filter) => {
    const { field, operator } = filter;
    if (!orderings[operator]) return conditionOf(filter, context);
    const together = field.crossesList
      ? [filter]
      : filters.filter((each) => each.field === field && orderings[each.operator]);
    return together[0] === filter
      ? passes(field, (value) => compare(value, ...endsOf(together, field)), context)
      : undefined;
  });
  return allOf(conditions);
}

function conditionOf({ field, operator, texts: [text = ''], comparands }: Filter, context: Context): Fragment {
  const { input, sortKeys } = context.dialect;
  if (operator === 'contains' || operator === 'startsWith')
    return passes(field, (value) => input.contains(value, text, operator === 'startsWith'), context);
  if (operator === 'null') {
    const isPresent: Test = (value) => fragment`${value} is not null`;
    if (!parseBoolean(text.trim())) return passes(field, isPresent, context);
    return fails(field, isPresent, (value) => sortKeys.isNull(value, field.type), context);
  }
  const isAmong: Test = (value) => among(value, comparands);
  if (operator === 'eq' || operator === 'in') return passes(field, isAmong, context);
  return fails(field, isAmong, (value) => fragment`(${isAmong(value)}) is not true`, context);
}

/** The condition that each word is in at least one of the fields. */
export function conditionOfSearch(words: readonly string[], fields: readonly Field[], context: Context): Fragment {
  const { contains } = context.dialect.input;
  return allOf(
    words.map((word) => anyOf(fields.map((field) => passes(field, (value) => contains(value, word, false), context)))),
  );
}
