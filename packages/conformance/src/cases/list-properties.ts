import { expect } from 'vitest';
import { bookCard, bookList } from '../harness/book-list.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { Random } from '../store/random.js';

/** Random requests, which are the same on every run unless `PLUCKMAP_PROPERTY_SEED` says otherwise. */

const caseCount = Number(process.env.PLUCKMAP_PROPERTY_CASES || 25);

interface Dice {
  below(limit: number): number;
  pick<T>(items: readonly T[]): T;
  some<T>(most: number, make: () => T): T[];
}

function diceFor(name: string): Dice {
  const seed = Buffer.from(`${name} ${process.env.PLUCKMAP_PROPERTY_SEED}`).reduce(
    (sum, byte) => (sum * 31 + byte) % 1e9,
    0,
  );
  const random = new Random(seed + 1);
  const below = (limit: number): number => random.between(0, limit - 1);
  return {
    below,
    pick: (items) => random.pick(items),
    some: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}

/** What a row shows at a path: one value, or a list's. */
function valuesAt(row: Loose, path: string): Loose[] {
  const value = path === 'author.name' ? (row.author?.name ?? null) : row[path];
  return [value].flat().map((each) => (path === 'price' && each !== null ? Number(each) : each));
}

const holds = (value: string, part: string) => value.toLowerCase().includes(part.toLowerCase());
const operators: Record<string, (value: Loose, given: Loose[]) => boolean> = {
  eq: (value, [given]) => value === given,
  ne: (value, [given]) => value !== given,
  lt: (value, [given]) => value !== null && value < given,
  lte: (value, [given]) => value !== null && value <= given,
  gt: (value, [given]) => value !== null && value > given,
  gte: (value, [given]) => value !== null && value >= given,
  in: (value, given) => given.includes(value),
  notIn: (value, given) => !given.includes(value),
  null: (value, [given]) => (value === null) === given,
  contains: (value, [given]) => value !== null && holds(value, given),
  startsWith: (value, [given]) => value !== null && holds(value.slice(0, given.length), given),
};

const textPaths = ['title', 'author.name', 'tags'];
const filterPaths = [...textPaths, 'pages', 'price', 'inPrint', 'published', 'chapterCount'];
const sortPaths = ['title', 'pages', 'author.name', 'chapterCount'];

/** A valid request, and the rows that answer it. */
function randomRequest({ pick, some, below }: Dice, all: Loose[], nullsAreHigh: boolean): [URLSearchParams, Loose[]] {
  const request = new URLSearchParams();
  let rows = all;
  const someValue = (path: string) => pick(all.flatMap((row) => valuesAt(row, path)).filter((value) => value !== null));
  for (const path of some(2, () => pick(filterPaths))) {
    const operator = pick(Object.keys(operators).slice(0, textPaths.includes(path) ? 11 : 9));
    const name = `filter[${path}][${operator}]`;
    if (request.has(name)) continue;
    let given = [someValue(path), ...(/^(in|notIn)$/.test(operator) ? some(3, () => someValue(path)) : [])];
    if (operator === 'null') given = [pick([true, false])];
    if (operator === 'contains' || operator === 'startsWith') given = [given[0].slice(below(2), 3).toUpperCase()];
    request.set(name, given.join());
    rows = rows.filter((row) => valuesAt(row, path).some((value) => operators[operator]?.(value, given)));
  }
  const words = some(1, () => someValue(pick(textPaths)).slice(1, 2 + below(2)));
  request.set('search', words.join(' '));
  const texts = (row: Loose) => textPaths.flatMap((path) => valuesAt(row, path)).filter((value) => value !== null);
  rows = rows.filter((row) => words.every((word) => texts(row).some((text) => holds(text, word))));

  const sort = some(3, () => [pick(sortPaths), pick([1, -1])] as const);
  request.set('sort', sort.map(([path, sign]) => (sign < 0 ? '-' : '') + path).join());
  const rank = (row: Loose, path: string) => valuesAt(row, path)[0] ?? (nullsAreHigh ? '~' : '');
  const order = (one: Loose, other: Loose) =>
    sort.map(
      ([path, sign]) => sign * (+(rank(one, path) > rank(other, path)) - +(rank(one, path) < rank(other, path))),
    );
  return [request, rows.toSorted((one, other) => order(one, other).find(Boolean) ?? one.id - other.id)];
}

const debris = [
  ...'[]&=,.-+%\'"\\?#_ 0',
  '%00',
  '%ff',
  '%F0%9F%98%80',
  '\ud800',
  '[]',
  '[0]',
  '[in]',
  '__proto__',
  '1e99',
  '9'.repeat(25),
];

export const listProperties = topic('list properties', (test) => {
  test('random requests give the pages of a plain evaluator, in both directions', once, async (context) => {
    const dice = diceFor('requests');
    const all = await bookCard(context).toObjects(context.from('book'));
    const list = bookList(context, { total: true });
    for (let turn = 0; turn < caseCount; turn++) {
      const [request, rows] = randomRequest(dice, all, context.database.name === 'postgres');
      const size = 2 + dice.below(4);
      const read = (start: string) => list.toPage(`${request}&page[size]=${size}&${start}`);
      const pages = [await read('')];
      while (pages.at(-1).next && pages.length < 9) pages.push(await read(`page[after]=${pages.at(-1).next}`));
      const found = [pages.flatMap((page) => page.rows), pages.at(-1).total];
      expect(found, String(request)).toEqual([rows, rows.length]);
      if (pages.length < 2) continue;
      expect(await read(`page[before]=${pages.at(-1).previous}`), String(request)).toEqual(pages.at(-2));
      expect(await read('page[number]=2'), String(request)).toEqual(pages[1]);
    }
  });

  test('a damaged query string ends in a page or a 400', once, async (context) => {
    const dice = diceFor('damage');
    const all = await bookCard(context).toObjects(context.from('book'));
    const list = bookList(context);
    const { next } = await list.toPage('page[size]=1');
    const statuses = new Set<number>();
    for (let turn = 0; turn < caseCount * 4; turn++) {
      const start = dice.pick(['', '&page[number]=2', `&sort=&page[after]=${next}`, '&fields=id,author.name']);
      let text = decodeURIComponent(String(randomRequest(dice, all, false)[0])) + start;
      for (let left = 1 + dice.below(3); left > 0; left--) {
        const at = dice.below(text.length + 1);
        text =
          text.slice(0, at) + dice.pick(debris).repeat(dice.pick([1, 1, 1, 2, 900])) + text.slice(at + dice.below(3));
      }
      const response = await list.toResponse(text).catch((error: Error) => expect.fail(`${text}: ${error.message}`));
      const { detail = '' } = await response.json();
      expect(detail.length, text).toBeLessThan(800);
      statuses.add(response.status);
    }
    expect([...statuses].sort()).toEqual([200, 400]);
  });
});
