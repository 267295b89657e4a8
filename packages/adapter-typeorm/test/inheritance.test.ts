import {
  ChildEntity,
  Column,
  DeleteDateColumn,
  Entity,
  In,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  TableInheritance,
} from 'typeorm';
import { expect, test } from 'vitest';
import { columns, count, many, oneOf, WrongModelError } from '../src/index.js';
import { databases, expectRows, onEach, useDatabase } from './connect.js';

@Entity()
class Garage {
  @PrimaryColumn({ type: Number }) id!: number;
  @OneToMany(
    () => Vehicle,
    (vehicle) => vehicle.garage,
  )
  vehicles!: Vehicle[];
  @OneToMany(
    () => Car,
    (car) => car.garage,
  )
  cars!: Car[];
  @ManyToOne(() => Car, { createForeignKeyConstraints: false }) showpiece!: Car | null;
}

@Entity()
@TableInheritance({ column: { type: 'varchar', name: 'kind' } })
class Vehicle {
  @PrimaryColumn({ type: Number }) id!: number;
  @DeleteDateColumn() scrappedAt!: Date | null;
  @ManyToOne(
    () => Garage,
    (garage) => garage.vehicles,
  )
  garage!: Garage;
}

@ChildEntity("owner's car")
class Car extends Vehicle {
  @Column({ type: Number }) doors!: number;
}

@ChildEntity()
class Taxi extends Car {
  @Column({ type: String }) licence!: string;
}

@ChildEntity()
class Bike extends Vehicle {
  @Column({ type: Number }) gears!: number;
}

const byId = { order: { id: 'ASC' } } as const;

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: [Garage, Vehicle, Car, Taxi, Bike] }, async ({ manager }) => {
    await manager.insert(Garage, [
      { id: 1, showpiece: { id: 3 } },
      { id: 2, showpiece: { id: 2 } },
    ]);
    await manager.insert(Car, { id: 1, doors: 2, garage: { id: 1 } });
    await manager.insert(Bike, { id: 2, gears: 7, garage: { id: 1 } });
    await manager.insert(Taxi, { id: 3, doors: 4, licence: 'T3', garage: { id: 1 } });
    await manager.insert(Car, { id: 4, doors: 5, garage: { id: 2 }, scrappedAt: new Date() });
  });

  test("a subclass's rows are its own and those of its subclasses, for every kind of query", async () => {
    const id = db.pm.define(Car, (car) => car.id);
    await expectRows(id, byId, [1, 3]);
    await expectRows(id, { ...byId, where: [{ id: In([1, 2]) }, { id: 3 }] }, [1, 3]);
    await expectRows(id, db.dataSource.createQueryBuilder(Car, 'c').where('c.id = 2').orWhere('c.id = 1'), [1]);
    expect((await id.toObjects()).sort()).toEqual([1, 3]);
  });

  test('withDeleted brings back no sibling', async () => {
    await expectRows(
      db.pm.define(Car, (car) => car.id),
      { ...byId, withDeleted: true },
      [1, 3, 4],
    );
    await expectRows(
      db.pm.define(Garage, (garage) => count(garage.cars, { withDeleted: true })),
      byId,
      [2, 1],
    );
  });

  test('a sibling is in no list, count or link', async () => {
    const card = db.pm.define(Garage, ({ cars, vehicles, showpiece }) => [
      many(cars, (car) => car.doors),
      count(cars),
      count(vehicles),
      showpiece.id,
    ]);
    await expectRows(card, byId, [
      [[2, 4], 2, 3, 3],
      [[], 0, 0, null],
    ]);
  });

  test("a scope's join reaches no sibling", async () => {
    const card = db.pm.define(Garage, (garage) =>
      count(db.pm.related(Garage, { id: garage.id }), { query: (q, alias) => q.innerJoin(`${alias}.showpiece`, 's') }),
    );
    await expectRows(card, byId, [1, 0]);
  });

  test('columns() has those of the class, not of its subclasses', async () => {
    await expectRows(
      db.pm.define(Vehicle, (row) => columns(row)),
      { where: { id: 3 } },
      [{ id: 3, scrappedAt: null }],
    );
    expect(await db.pm.define(Taxi, (row) => columns(row)).toObjects()).toEqual([
      { id: 3, scrappedAt: null, doors: 4, licence: 'T3' },
    ]);
  });

  test('the discriminator chooses a shape', async () => {
    const card = db.pm.define('Vehicle', (row) => oneOf(row.kind, { Bike: { gears: row.gears }, Taxi: row.licence }));
    await expectRows(card, byId, [null, { gears: 7 }, 'T3']);
  });

  test("a class's presenter fits its subclasses, and not the reverse", async () => {
    const vehicle = db.pm.define(Vehicle, (row) => [row.id, row.garage.id]);
    const car = db.pm.define(Car, (row) => row.doors);
    await expectRows(
      db.pm.define(Garage, (garage) => many(garage.cars, vehicle)),
      byId,
      [
        [
          [1, 1],
          [3, 1],
        ],
        [],
      ],
    );
    await expectRows(car, db.dataSource.createQueryBuilder(Taxi, 't'), [4]);
    await expect(car.toObjects(db.dataSource.createQueryBuilder(Vehicle, 'v'))).rejects.toThrow(WrongModelError);
    expect(() => db.pm.define(Garage, (garage) => many(garage.vehicles, car))).toThrow(WrongModelError);
  });
});
