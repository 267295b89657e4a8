import { EntitySchema, type ObjectLiteral } from 'typeorm';
import { expect, test, vi } from 'vitest';
import { json, many, max, one, pluckMap } from '../src/index.js';
import { among, expectRows, onEach, strategies, useDatabase } from './connect.js';

const Lamp = new EntitySchema<ObjectLiteral>({
  name: 'Lamp',
  tableName: 'lamp',
  columns: {
    id: { type: Number, primary: true },
    lit: { type: 'tinyint', nullable: true },
    level: { type: 'tinyint' },
    fused: { type: 'bit' },
    serial: { type: 'binary' },
  },
  relations: {
    parent: { type: 'many-to-one', target: 'Lamp', inverseSide: 'children', joinColumn: { name: 'parent_id' } },
    children: { type: 'one-to-many', target: 'Lamp', inverseSide: 'parent' },
  },
});

/** What applications write: it tells fields of one type apart by their length or their name. */
function typeCast(field, next) {
  if (field.type === 'TINY' && field.length === 1) return { 0: false, 1: true }[field.string()] ?? null;
  if (field.type === 'BIT' && field.length === 1) return field.buffer()?.[0] === 1;
  return field.name.endsWith('serial') ? (field.buffer()?.toString('hex') ?? null) : next();
}

const lamps = [
  { lit: true, level: 1, fused: false, serial: 'ff01' },
  { lit: false, level: 0, fused: true, serial: 'ff02' },
  { lit: null, level: 7, fused: true, serial: 'ff03' },
];

const valuesOf = ({ lit, level, fused, serial }: ObjectLiteral) => ({ lit, level, fused, serial });
const byId = { order: { id: 'ASC' } } as const;

onEach(among('mysql', 'mariadb'), (name) => {
  const db = useDatabase(name, { entities: [Lamp], synchronize: false, extra: { typeCast } }, async (dataSource) => {
    await dataSource.query(
      'create table lamp (id int primary key, parent_id int, lit tinyint(1), level tinyint, fused bit(1), serial binary(2))',
    );
    await dataSource.query(
      "insert into lamp values (1, 1, 1, 1, 0, x'ff01'), (2, 2, 0, 0, 1, x'ff02'), (3, 3, null, 7, 1, x'ff03')",
    );
  });

  test.each(['fast', 'plain'])(
    "a typeCast sees each column's length and name at any depth, on the %s path",
    async (path) => {
      const pm = pluckMap(db.dataSource, { plainDrivers: path === 'plain' });
      expect((await db.dataSource.manager.find(Lamp, byId)).map(valuesOf)).toEqual(lamps);

      const card = pm.define('Lamp', (lamp) => [
        valuesOf(lamp),
        one(lamp.parent, valuesOf),
        many(lamp.children, (child) => many(child.children, valuesOf, { limit: 1 })),
        [max(lamp.children.lit), max(lamp.children.serial)],
      ]);
      const expected = lamps.map((lamp) => [lamp, lamp, [[lamp]], [lamp.lit, lamp.serial]]);
      await expectRows(card, byId, expected);

      const flat = db.pm.define('Lamp', (lamp) => [lamp.parent.serial, one(lamp.children, valuesOf)]);
      for (const strategy of strategies) {
        expect(await new Response(card.stream(json(), byId, { strategy })).json(), strategy).toEqual(expected);
        expect(await flat.toCsv(byId, { strategy, header: false }), strategy).toBe(
          'ff01,true,1,false,ff01\nff02,false,0,true,ff02\nff03,,7,true,ff03\n',
        );
      }
    },
  );

  test('the fields cost one more statement, and only where a subquery hides them', async () => {
    const onQuery = vi.fn();
    const pm = pluckMap(db.dataSource, { onQuery, strategy: 'single' });
    await pm.define('Lamp', valuesOf).toObjects();
    expect(onQuery).toHaveBeenCalledTimes(1);
    await pm.define('Lamp', (lamp) => [many(lamp.children, valuesOf), lamp.parent.lit]).toObjects();
    expect(onQuery).toHaveBeenCalledTimes(3);
  });
});
