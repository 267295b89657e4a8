import type { Knex } from 'knex';
import { expectTypeOf } from 'vitest';
import {
  avg,
  belongsTo,
  count,
  defineSchema,
  hasMany,
  type Infer,
  load,
  map,
  max,
  type Param,
  param,
  pluckMap,
  sql,
  sum,
  type TreeNode,
  tree,
  types,
} from '../src/index.js';

declare const knex: Knex;

const schema = defineSchema({
  category: {
    columns: { id: types.integer(), name: types.text(), parent_id: types.integer().nullable() },
    primaryKey: 'id',
    relations: {
      children: hasMany('category', { from: 'id', to: 'parent_id' }),
      parent: belongsTo('category', { from: 'parent_id', to: 'id' }),
    },
  },
});
const pm = pluckMap(knex, { schema });

const named = pm.define('category', ({ name }) => ({ name }));
const trees = pm.define('category', ({ children, parent }) => ({
  down: tree(children, ({ id, name }) => ({ id, name }), { orderBy: ({ name }) => name }),
  up: tree(parent, named),
  cut: tree(children, named, { as: 'below', depth: 2 }),
}));
declare const { down, up, cut }: Infer<typeof trees>;
expectTypeOf(down).toEqualTypeOf<TreeNode<{ id: number; name: string }>[]>();
expectTypeOf(down[0]?.children[0]?.children[0]?.id).toEqualTypeOf<number | undefined>();
expectTypeOf(up?.parent?.parent).toEqualTypeOf<typeof up | undefined>();
expectTypeOf<(typeof cut)[number]['below']>().toEqualTypeOf<typeof cut | undefined>();
// @ts-expect-error: a node is an object
pm.define('category', ({ children }) => tree(children, ({ id }) => id));

const withoutIds = trees.omit(['down.id']);
type Omitted = Infer<typeof withoutIds>['down'][number];
expectTypeOf<keyof Omitted['children'][number]['children'][number]>().toEqualTypeOf<'name' | 'children'>();

const loaded = pm.define('category', (category) => ({
  url: load(category.name, async (names, { signal }) => names.map((name) => (signal.aborted ? undefined : name))),
  pair: load([category.id, param<Date>('now')], (pairs) => pairs.map(async ([id, now]) => id + now.getTime())),
  viewer: param<number>('viewer'),
  any: param('any'),
  isMine: map([category.id, param<number>('viewer')], (id, viewer) => id === viewer),
}));
expectTypeOf<Infer<typeof loaded>>().toEqualTypeOf<{
  url: string | null;
  pair: number;
  viewer: number;
  any: unknown;
  isMine: boolean;
}>();
expectTypeOf(param<number>('limit')).toExtend<Param>();

const totals = pm.define('category', ({ children }) => ({
  sum: sum(children, ({ id }) => sql`${id} * 1.5`.returns(types.decimal(1)), { limit: 2 }),
  avg: avg(children, ({ id }) => sql`${id} * 1.5`.returns(types.decimal(1))),
  max: max(children, (child) => count(child.children)),
  column: max(children.name),
}));
expectTypeOf<Infer<typeof totals>>().toEqualTypeOf<{
  sum: string | null;
  avg: number | null;
  max: number | null;
  column: string | null;
}>();
