import { didYouMean } from '../../base/nearest-name.js';
import { isStorableText } from '../../input/syntax.js';
import { type Filter, readFilters } from './filters.js';
import { badRequest, checkLength, membersOf, type Parameter, quoted, repeated } from './parameters.js';
import { directionOf, type ListRules, type Sort } from './rules.js';

/** Which rows a request asks for, in what order and with which fields. */
export interface Criteria {
  readonly filters: readonly Filter[];
  readonly words: readonly string[];
  readonly sort: readonly Sort[];
  /** Empty for all. */
  readonly fields: readonly string[];
}

/** Which page of them. */
export interface Paging {
  readonly size: number;
  readonly offset: number;
  readonly token: { readonly name: string; readonly text: string; readonly backward: boolean } | undefined;
}

export const maxSortTerms = 5;
const maxWords = 10;

export function readCriteria(parameters: readonly Parameter[], rules: ListRules): Criteria {
  const filters = parameters.filter(({ family }) => family === 'filter');
  return {
    filters: readFilters(filters, rules),
    words: readWords(plain(parameters, 'search'), rules),
    sort: readSort(plain(parameters, 'sort'), rules),
    fields: plain(parameters, 'fields').flatMap(({ text }) => membersOf(text)),
  };
}

/** The values of a parameter that takes no brackets. */
function plain(parameters: readonly Parameter[], family: Parameter['family']): Parameter[] {
  const found = parameters.filter((parameter) => parameter.family === family && parameter.text?.trim());
  const nested = found.find(({ keys }) => keys.length > 0);
  if (nested) throw badRequest(nested.name, `${family} takes no brackets. Write ${family}=…`);
  return found;
}

function readWords([parameter, again]: readonly Parameter[], { search }: ListRules): string[] {
  if (!parameter) return [];
  if (again) throw repeated(again);
  const { name, text = '' } = parameter;
  if (search.length === 0) throw badRequest(name, 'This list cannot be searched.');
  if (!isStorableText(checkLength(parameter, text))) throw badRequest(name, 'Expected text with no NUL.');
  const words = text.trim().split(/\s+/);
  if (words.length > maxWords) throw badRequest(name, `A search takes ${maxWords} words at most.`);
  return words;
}

function readSort(parameters: readonly Parameter[], rules: ListRules): readonly Sort[] {
  const terms = new Map<string, Sort>();
  let count = 0;
  for (const { name, text } of parameters) {
    for (const [path, descending] of membersOf(text).map(directionOf)) {
      if (++count > maxSortTerms) throw badRequest(name, `A sort takes ${maxSortTerms} fields at most.`);
      const field = rules.sort.get(path);
      if (!field)
        throw badRequest(name, `This list cannot be sorted by ${quoted(path)}.${didYouMean(path, rules.sort.keys())}`);
      // A second mention of a field has no ties left to break.
      if (!terms.has(path)) terms.set(path, { field, descending });
    }
  }
  return terms.size > 0 ? [...terms.values()] : rules.defaultSort;
}

const pageKeys = ['size', 'after', 'before', 'number'];

export function readPaging(parameters: readonly Parameter[], rules: ListRules): Paging {
  let size: Parameter | undefined;
  let start: Parameter | undefined;
  for (const parameter of parameters) {
    const { family, name, keys, text } = parameter;
    if (family !== 'page' || !text?.trim()) continue;
    const key = keys.join('.');
    if (!pageKeys.includes(key)) {
      const advice =
        didYouMean(key, key ? pageKeys : []) || ' Use page[size], with page[after], page[before] or page[number].';
      throw badRequest(name, `There is no parameter ${quoted(name)}.${advice}`);
    }
    if ((key === 'size' ? size : start)?.keys[0] === key) throw repeated(parameter);
    if (key !== 'size' && start) throw badRequest(name, 'Give only one of page[after], page[before] and page[number].');
    if (key === 'size') size = parameter;
    else start = parameter;
  }

  const rowCount = size ? wholeNumber(size, rules.maxSize, '') : rules.defaultSize;
  if (start?.keys[0] === 'number') {
    const number = wholeNumber(start, Math.floor(rules.maxOffset / rowCount) + 1, ' To go further, use page[after].');
    return { size: rowCount, offset: (number - 1) * rowCount, token: undefined };
  }
  const token = start && { name: start.name, text: start.text?.trim() ?? '', backward: start.keys[0] === 'before' };
  return { size: rowCount, offset: 0, token };
}

function wholeNumber({ name, text = '' }: Parameter, greatest: number, advice: string): number {
  const number = /^\+?\d+$/.test(text.trim()) ? Number(text) : 0;
  if (number >= 1 && number <= greatest) return number;
  const message = `Expected a whole number from 1 to ${greatest}, but got ${quoted(text)}.`;
  throw badRequest(name, number > greatest ? message + advice : message);
}
