import { DefinitionError, LimitError, ndjson, UnsupportedError } from '@pluckmap/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { collect, expectPresented, expectRefused, streamedText } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, type Conditions, once, topic } from '../harness/topic.js';
import { count, desc, load, many, map, one, oneOf, param, sql, tree } from '../harness/vocabulary.js';

/** A tree takes a statement for each level. */
const levels: Conditions = { under: ['batched', 'auto', 'no codegen'] };

const named = ({ name }: Loose): object => ({ name });
const node = (name: string, ...children: object[]): object => ({ name, children });

/** Butler taught Lem and Okri, and Lem taught Jansson. */
const school = [node('Lem', node('Jansson')), node('Okri')];

export const trees = topic('trees', (test) => {
  test('a to-many relation is followed to its leaves', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => tree(author.students, named));
    await expectPresented(card, from('author'), [school, [node('Jansson')], [], []]);
  });

  test('a to-one relation is followed to its root', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => tree(author.mentor, pm.define(models.author, named)));
    const butler = { name: 'Butler', parent: null };
    await expectPresented(card, from('author'), [null, butler, butler, { name: 'Lem', parent: butler }]);
    const [, first, second] = await card.toObjects(from('author'));
    expect(first).not.toBe(second);
  });

  test('the last level of a depth has no key, so a cut is no leaf', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ students }) =>
      [1, 2, 3].map((depth) => tree(students, named, { depth, as: 'next' })),
    );
    const okri = { name: 'Okri', next: [] };
    await expectPresented(card, from('author', { limit: 1 }), [
      [
        [{ name: 'Lem' }, { name: 'Okri' }],
        [{ name: 'Lem', next: [{ name: 'Jansson' }] }, okri],
        [{ name: 'Lem', next: [{ name: 'Jansson', next: [] }] }, okri],
      ],
    ]);
  });

  test('a scope holds at every level', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ students }) => [
      tree(students, named, { where: ({ name }) => sql`${name} <> ${param('without')}` }),
      tree(students, named, { orderBy: ({ name }) => desc(name) }),
      tree(students, named, { limit: 1 }),
    ]);
    const expected = [[node('Lem'), node('Okri')], school.toReversed(), school.slice(0, 1)];
    await expectPresented(card, from('author', { limit: 1 }), [expected], { params: { without: 'Jansson' } });
  });

  test('a node holds relations, at one statement a level for each', levels, async (context) => {
    const { pm, models, from, statements } = context;
    const card = pm.define(models.author, (author) =>
      tree(author.students, (student) => ({
        books: many(student.books, ({ id }) => id),
        mentor: student.mentor.name,
        taught: count(student.students),
      })),
    );
    const jansson = { books: [6], mentor: 'Lem', taught: 0, children: [] };
    const expected = [
      { books: [4, 5], mentor: 'Butler', taught: 1, children: [jansson] },
      { books: [], mentor: 'Butler', taught: 0, children: [] },
    ];
    await card.toObjects(from('author', { limit: 1 }));
    expect(statements.length).toBeLessThanOrEqual(1 + 3 + 2 * 2);
    await expectPresented(card, from('author', { limit: 1 }), [expected]);
  });

  test('a tree stands in a relation, a map, a oneOf and another tree', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.book, ({ author, in_print }) => [
      one(author, ({ students }) => tree(students, named)),
      one(author, ({ students }) => map(tree(students, named), (nodes) => nodes.length)),
      oneOf(in_print, { false: one(author, ({ students }) => tree(students, named)) }),
      one(author, ({ students }) =>
        tree(students, ({ mentor }) => ({ line: tree(mentor, named) }), { where: ({ id }) => sql`${id} <> 3` }),
      ),
    ]);
    const butler = { name: 'Butler', parent: null };
    const lines = [{ line: butler, children: [{ line: { name: 'Lem', parent: butler }, children: [] }] }];
    await expectPresented(card, from('book', { limit: 2 }), [
      [school, 2, null, lines],
      [school, 2, school, lines],
    ]);
  });

  test('a relation made on the spot is followed too', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ id }) => tree(pm.related(models.author, { mentor_id: id }), named));
    await expectPresented(card, from('author', { limit: 1 }), [school]);
  });

  test('a cycle is an error, unless a depth ends it', levels, async ({ pm, models, from, statements }) => {
    const cardOf = (depth?: number): LoosePresenter =>
      pm.define(models.specimen, ({ parent }) => ({ line: tree(parent, ({ id }) => ({ id }), { depth }) }));
    const first = from('specimen', { limit: 1 });
    await expectRefused(() => cardOf().toObjects(first), LimitError, { path: 'root.line', mentions: 'form a cycle' });
    expect(statements.length).toBeLessThan(20);
    await expectRefused(() => cardOf().toJson(from('specimen')), LimitError, { mentions: 'form a cycle' });
    const line = [3, 4, 1, 2, 3, 4].reduce<Loose>((parent, id) => ({ id, ...(parent && { parent }) }), undefined);
    await expectPresented(cardOf(6), first, [{ line }]);
  });

  test('a load in a tree is called once for all levels', levels, async ({ pm, models, from }) => {
    const calls: string[][] = [];
    const shout = (names: string[]): string[] => {
      calls.push(names);
      return names.map((name) => name.toUpperCase());
    };
    const card = pm.define(models.author, ({ students }) =>
      tree(students, ({ name }) => ({ name: load(name, shout) })),
    );
    await expectPresented(card, from('author', { limit: 1 }), [[node('LEM', node('JANSSON')), node('OKRI')]]);
    expect(calls).toEqual(Array(4).fill(['Lem', 'Jansson', 'Okri']));
  });

  test('streams, pages and lists hold whole trees', levels, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => tree(author.students, named));
    const all = [school, [node('Jansson')], [], []];
    expect(await collect(card.each(from('author'), { batchSize: 1 }))).toEqual(all);
    const lines = await streamedText(card.stream(ndjson(), from('author'), { batchSize: 3 }));
    expect(lines).toBe(all.map((row) => `${JSON.stringify(row)}\n`).join(''));
    const page = await card.page(from('author'), { size: 1 });
    expect(page.rows).toEqual([school]);
    expect((await card.page(from('author'), { size: 1, after: page.next })).rows).toEqual([all[1]]);
    expect(JSON.parse(await (card as Loose).list({}).toJson('?page[size]=2')).rows).toEqual(all.slice(0, 2));
  });

  test('only and omit narrow every level', once, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ students }) => ({
      children: tree(students, ({ id, name }) => ({ id, name })),
    }));
    const first = from('author', { limit: 1 });
    for (const fields of [['children.name'], ['children.name', 'children.children.name']])
      await expectPresented(card.only(fields), first, [{ children: school }]);
    await expectPresented(card.omit(['children.id']), first, [{ children: school }]);
    await expectPresented(card.omit(['children.id', 'children.children']), first, [
      { children: [{ name: 'Lem' }, { name: 'Okri' }] },
    ]);
  });

  test('strict nodes are frozen, and a cut one has no next level', levels, async ({ pm, models, from }) => {
    const shape = ({ students }: Loose): object => ({ all: tree(students, named, { as: 'students', depth: 2 }) });
    const { all } = await pm.define(models.author, shape, { strict: true }).first(from('author'));
    const [jansson] = all[0].students;
    expect([all, all[0], all[0].students, jansson].map(Object.isFrozen)).toEqual([true, true, true, true]);
    expect(jansson.students).toBeUndefined();
    expect(() => jansson.country).toThrow('does not load this column');
  });

  test('jsonSchema describes every level', once, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ students, mentor }) => ({
      down: tree(students, named),
      up: tree(mentor, named, { depth: 2 }),
    }));
    const validate = new Ajv2020({ strict: true }).compile(card.jsonSchema());
    for (const result of await card.toObjects(from('author'))) expect(validate(result)).toBe(true);
    expect(validate({ down: [node('a', node('b', { name: 7, children: [] }))], up: null })).toBe(false);
    expect(validate({ down: [node('a', { name: 'b' })], up: null })).toBe(false);
    expect(validate({ down: [], up: { name: 'a', parent: [] } })).toBe(false);
    expect(card.attributes[0].children.map(({ name, kind }: Loose) => [name, kind])).toEqual([
      ['name', 'column'],
      ['children', 'many'],
    ]);
  });

  test('a to-one tree with a depth is flat enough for CSV', once, async ({ pm, models, from }) => {
    const cardOf = (depth?: number): LoosePresenter =>
      pm.define(models.author, ({ mentor }) => ({ parent: tree(mentor, named, { depth }) }));
    expect(await cardOf(2).toCsv(from('author'))).toBe(
      'parent.name,parent.parent.name\n,\nButler,\nButler,\nLem,Butler\n',
    );
    await expectRefused(() => cardOf().toCsv(), UnsupportedError, { path: 'root.parent', mentions: 'depth' });
  });

  test('one statement cannot hold a tree', { under: ['single'] }, async ({ pm, models }) => {
    const card = pm.define(models.author, ({ students }) => ({ students: tree(students, named) }));
    for (const read of [() => card.toObjects(), () => card.toJson()])
      await expectRefused(read, UnsupportedError, { path: 'root.students', mentions: "'auto'" });
  });

  test('a tree that cannot be is refused when it is defined', once, async ({ pm, models }) => {
    const wrong: [(author: Loose) => unknown, string][] = [
      [({ books }) => tree(books, ({ id }) => ({ id })), 'from a model to itself'],
      [({ students }) => tree(students, ({ id }) => id), 'an object'],
      [({ students }) => tree(students, ({ id }) => ({ children: id })), 'the option as'],
      [({ students }) => tree(students, named, { as: 'name' }), 'the option as'],
      [({ students }) => tree(students, named, { depth: 0 }), 'from 1 up'],
      [({ students }) => tree(students, named, { dept: 2 }), 'Did you mean "depth"'],
      [({ students, id }) => tree(students, () => ({ id })), 'an enclosing row'],
    ];
    for (const [shape, mentions] of wrong) {
      const define = (): unknown => pm.define(models.author, (author) => ({ all: shape(author) }));
      await expectRefused(define, DefinitionError, { path: 'root.all', mentions });
    }
  });
});

/** Authors 1 to 10^digits, each taught by the one that the SQL of `mentor` gives for `id`. */
function withAuthors(context: CaseContext, digits: number, mentor: string): Promise<CaseContext> {
  const digit = `(${Array.from({ length: 10 }, (_, n) => `select ${n} as n`).join(' union all ')})`;
  const places = Array.from({ length: digits }, (_, place) => place);
  const ids = `select 1 + ${places.map((place) => `d${place}.n * ${10 ** place}`).join(' + ')} as id`;
  const rows = `${ids} from ${places.map((place) => `${digit} as d${place}`).join(', ')}`;
  return context.withTables([
    'create table author (id integer primary key, mentor_id integer)',
    `insert into author select id, ${mentor} from (${rows}) as ids`,
    'create index author_mentor on author (mentor_id)',
  ]);
}

export const largeTrees = topic('large trees', (test) => {
  const cardOf = ({ pm, models }: CaseContext): LoosePresenter =>
    pm.define(models.author, ({ students }) => tree(students, ({ id }) => ({ id: load(id, (ids) => ids) })));

  test('a tree of 100,000 nodes takes a statement a level', once, async (shared) => {
    const context = await withAuthors(shared, 5, 'nullif((id - id % 2) / 2, 0)');
    const below = (id: number): object[] =>
      [id * 2, id * 2 + 1].filter((child) => child <= 100_000).map((child) => ({ id: child, children: below(child) }));
    const text = await cardOf(context).toJson(context.from('author', { limit: 1 }));
    expect(text === JSON.stringify([below(1)])).toBe(true);
    expect(context.statements).toHaveLength(1 + 17);
  });

  test('a chain of 1,000 levels is read, and one more is an error', once, async (shared) => {
    const context = await withAuthors(shared, 3, 'id - 1');
    await context.database.execute('insert into author values (0, -1), (-1, null)');
    const [card, from] = [cardOf(context), (id: number) => context.from('author', { where: ['author.id', '=', id] })];
    const openings = Array.from({ length: 1000 }, (_, index) => `[{"id":${index + 1},"children":`);
    const text = `[${openings.join('')}[]${'}]'.repeat(1000)}]`;
    expect(await card.toJson(from(0))).toBe(text);
    expect(JSON.stringify(await card.toObjects(from(0)))).toBe(text);
    await expectRefused(() => card.toObjects(from(-1)), LimitError, { mentions: 'over 1,000 levels' });
  });

  test('shared rows count for each parent, up to 1,000,000 nodes', { ...once, on: ['sqlite'] }, async (shared) => {
    const { pm, models } = await withAuthors(shared, 2, '1');
    const card = pm.define(models.author, ({ mentor_id }) =>
      tree(pm.related(models.author, { mentor_id }), ({ id }) => ({ id }), { depth: 9 }),
    );
    await expectRefused(() => card.toJson(), LimitError, { mentions: 'over 1,000,000 nodes' });
  });
});
