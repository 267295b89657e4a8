import { describe, expect, test } from 'vitest';
import type { Attribute, RelationAttribute, RowVariable, Scope } from '../src/ir/attribute.js';
import { declaredType, driverType } from '../src/ir/column-type.js';
import { bound, type Fragment, fragment, identifier } from '../src/ir/fragment.js';
import type { Column, Model } from '../src/ir/model.js';
import { compile, type PlanRequest } from '../src/plan/compile.js';
import type { Step } from '../src/plan/plan.js';
import { isSmallRead } from '../src/plan/read-size.js';
import { dialects } from '../src/sql/dialects/index.js';
import { hasBareNames, isStable } from '../src/sql/raw-sql.js';
import type { Root } from '../src/sql/root.js';
import { takesLists } from '../src/sql/stacked-statement.js';

const integer = (name: string): Column => ({ property: name, name, type: declaredType('integer'), nullable: false });
const [id, parentId] = [integer('id'), integer('parent_id')];
const node: Model = {
  name: 'node',
  source: { kind: 'table', name: ['node'] },
  columns: new Map([id, parentId].map((column) => [column.name, column])),
  relations: new Map(),
  primaryKey: [id],
};
const everyNode: Root = { kind: 'clauses', alias: 'node', from: identifier('node') };

type Shape = (row: RowVariable) => Attribute;
const idOf: Shape = (row) => ({ kind: 'column', row, column: id });
const object =
  (shapes: Record<string, Shape>): Shape =>
  (row) => ({ kind: 'object', entries: Object.entries(shapes).map(([key, shape]) => [key, shape(row)]) });

function related(many: boolean, shape: Shape, scope: Scope = {}): (parent: RowVariable) => RelationAttribute {
  const hops = [{ target: node, on: [many ? { from: id, to: parentId } : { from: parentId, to: id }] }];
  return (parent) => {
    const row = { model: node };
    const rows = { parent, hops, name: undefined, row, scope };
    return { kind: 'relation', many, nullable: !many, rows, shape: shape(row), shapeRow: row };
  };
}

const children = (shape = idOf, scope?: Scope): Shape => related(true, shape, scope);
const childCount: Shape = (row) => ({
  kind: 'aggregate',
  fn: 'count',
  rows: related(true, idOf)(row).rows,
  column: undefined,
  type: id.type,
});

/** How each relation is fetched, with no catalog read. */
function fetches(shape: Shape, needs: Partial<PlanRequest> = {}): string[] {
  const row = { model: node };
  const request = {
    strategy: 'auto',
    json: false,
    snapshot: false,
    small: true,
    stacks: true,
    strict: false,
    dialect: dialects.postgres,
    root: everyNode,
    ...needs,
  };
  const listed = (step: Step): string[] => [
    ...step.fetches.map(({ path, as }) => `${path} ${as}`),
    ...step.children.flatMap(listed),
  ];
  return listed(compile({ row, shape: shape(row) }, request as PlanRequest).root);
}

describe('a plan', () => {
  const card = object({ up: related(false, idOf), count: childCount, down: children(object({ down: children() })) });

  test.each<[string, Partial<PlanRequest>, string[]]>([
    ['a small read', {}, ['joined', 'subquery', 'stacked', 'stacked']],
    ['a small read in this process', { stacks: false }, ['joined', 'subquery', 'batched', 'batched']],
    ['a large read', { small: false, stacks: false }, ['joined', 'batched', 'batched', 'batched']],
    ["'batched'", { strategy: 'batched' }, ['joined', 'batched', 'batched', 'batched']],
    ["'single'", { strategy: 'single' }, ['joined', 'subquery', 'subquery', 'subquery']],
  ])('of %s', (_, needs, expected) => {
    const paths = ['root.up', 'root.count', 'root.down', 'root.down.down'];
    expect(fetches(card, needs)).toEqual(paths.map((path, index) => `${path} ${expected[index]}`));
  });

  test('batches the lists below rows whose order could change during a sort', () => {
    const shuffled = children(object({ down: children() }), {
      orderBy: [{ expression: ['random()'], descending: false }],
    });
    expect(fetches(shuffled, { dialect: dialects.mariadb })).toEqual(['root stacked', 'root.down batched']);
  });

  test('keeps a value with no type out of a sort that could change its width', () => {
    const card = object({
      flag: () => ({ kind: 'expression', sql: ['1 > 0'], type: driverType, nullable: true }),
      down: children(),
    });
    expect(fetches(card)).toEqual(['root.down stacked']);
    expect(fetches(card, { dialect: dialects.mysql })).toEqual(['root.down batched']);
  });

  test("gives lists, and then to-one relations, statements of their own to fit a driver's columns", () => {
    const both = object({ id: idOf, parent: (row) => ({ kind: 'column', row, column: parentId }) });
    const card = object({ both, up: related(false, both), down: children() });
    const within = (maxColumns: number): string[] => fetches(card, { dialect: { ...dialects.postgres, maxColumns } });
    expect(within(100)).toEqual(['root.up joined', 'root.down stacked']);
    expect(within(5)).toEqual(['root.up joined', 'root.down batched']);
    expect(within(3)).toEqual(['root.up batched', 'root.down batched']);
  });
});

describe('a read is small', () => {
  const key = identifier('node', 'id');
  const isSmall = (clauses: Partial<Root>, params = {}): boolean =>
    isSmallRead({ ...everyNode, ...clauses }, node, params, undefined);

  test('by its limit, written out or given as a parameter', () => {
    const limit = { kind: 'param', name: 'size' } as const;
    expect([isSmall({ limit: 50 }), isSmall({ once: { take: 50 } }), isSmall({ limit }, { size: 50 })]).toEqual([
      true,
      true,
      true,
    ]);
    expect([isSmall({}), isSmall({ limit: 5000 }), isSmall({ limit }, { size: 5000 })]).toEqual([false, false, false]);
  });

  test.each<[Fragment, boolean]>([
    [fragment`${key} = ${bound(1)}`, true],
    [fragment`("id" = ${bound(1)} and (a = 1 or b = 2))`, true],
    [['`node`.`id` in (1, 2, 3)'], true],
    [['id = 1 or a = 2'], false],
    [['not id = 1'], false],
    [['id >= 1'], false],
    [['other.id = 1'], false],
    [['id = parent_id'], false],
    [["a = ' and id = 1 and '"], false],
  ])('where %j: %s', (where, expected) => expect(isSmall({ where })).toBe(expected));
});

test.each<[Partial<Root>, boolean]>([
  [{ with: ['recent as (select 1)'] }, true],
  [{ modifier: ['distinct on (id)'] }, true],
  [{ select: ['node.*, count(*) as total'] }, true],
  [{ lock: ['for update'] }, false],
  [{ with: ['gone as (delete from node returning *)'] }, false],
  [{ modifier: ['sql_calc_found_rows'] }, false],
  [{ select: ['node.*, other.id'] }, false],
])('a query with %j can be a subquery beside its lists: %s', (clauses, expected) => {
  expect(takesLists({ ...everyNode, ...clauses }, node, dialects.mysql)).toBe(expected);
});

test.each([
  ["lower(t.title) like 'a b' and t.n is not null", false, true],
  ['cast(t."n" as text)::int > 1e3', false, true],
  ['upper(title)', true, true],
  ['"title" > 1', true, true],
  ['t.n * random()', false, false],
  ["case when t.n = 1 then t.title like 'a' escape '!' end", false, true],
  ['end = 1', true, true],
  ['case when end = 1 then 2 end', true, true],
  ['escape is null', true, true],
])('%s has a bare name: %s, and is stable: %s', (sql, bare, stable) => {
  expect([hasBareNames([sql]), isStable([sql])]).toEqual([bare, stable]);
});
