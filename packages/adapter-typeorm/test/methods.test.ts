import {
  AfterLoad,
  Column,
  Entity,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
} from 'typeorm';
import { expect, test } from 'vitest';
import { MissingColumnError, MissingRelationError, many } from '../src/index.js';
import { databases, onEach, useDatabase } from './connect.js';

// `declare` keeps the compiler from defining a field over the accessor that TypeORM gives a lazy relation.
@Entity()
class Band {
  @PrimaryColumn({ type: Number }) declare id: number;
  @Column({
    type: String,
    unique: true,
    transformer: { from: (code) => code.toUpperCase(), to: (code) => code.toLowerCase() },
  })
  declare code: string;
  @Column({ type: String }) declare name: string;
  @OneToMany(
    () => Disc,
    (disc) => disc.band,
    { lazy: true },
  )
  declare discs: Promise<Disc[]>;
  @ManyToMany(
    () => Stage,
    (stage) => stage.bands,
    { lazy: true },
  )
  @JoinTable()
  declare stages: Promise<Stage[]>;
  declare loaded?: boolean;

  get loudName() {
    return this.name.toUpperCase();
  }

  async discCount() {
    return (await this.discs).length;
  }

  @AfterLoad() markLoaded() {
    this.loaded = true;
  }
}

@Entity()
class Disc {
  @PrimaryColumn({ type: Number }) declare id: number;
  @Column({ type: String }) declare title: string;
  @ManyToOne(
    () => Band,
    (band) => band.discs,
    { lazy: true },
  )
  @JoinColumn({ name: 'band_code', referencedColumnName: 'code' })
  declare band: Promise<Band | null>;
}

@Entity()
class Stage {
  @PrimaryColumn({ type: Number }) declare id: number;
  @ManyToMany(
    () => Band,
    (band) => band.stages,
    { lazy: true },
  )
  declare bands: Promise<Band[]>;
}

const first = { where: { id: 1 } };

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: [Band, Disc, Stage] }, async (dataSource) => {
    await dataSource.query(`insert into band (id, code, name) values (1, 'cn', 'Can')`);
    await dataSource.query(`insert into disc (id, title, band_code) values (1, 'Soon', 'cn'), (2, 'Stray', null)`);
    await dataSource.manager.insert(Stage, { id: 1 });
    await dataSource.createQueryBuilder().relation(Band, 'stages').of(1).add(1);
  });
  const bandName = (options = {}) => db.pm.define(Band, (band) => ({ name: band.name }), { methods: Band, ...options });

  test("a result has the entity's getters and methods, and no listener runs", async () => {
    const band = await bandName().first(first);
    expect([band.loudName, await band.discCount(), band.loaded]).toEqual(['CAN', 1, undefined]);
  });

  test('every kind of lazy relation loads, though the shape has none of its keys', async () => {
    const band = await bandName().first(first);
    const discs = await db.pm
      .define(Disc, (disc) => ({ title: disc.title }), { methods: Disc })
      .toObjects({ order: { id: 'ASC' } });
    const stage = await db.pm.define(Stage, () => ({ kind: 'stage' }), { methods: [{ extra: 1 }, Stage] }).first();
    expect(await band.discs).toEqual([Object.assign(new Disc(), { id: 1, title: 'Soon' })]);
    expect(await band.stages).toMatchObject([{ id: 1 }]);
    expect(await Promise.all(discs.map((disc) => disc.band))).toMatchObject([{ name: 'Can' }, null]);
    expect(await stage.bands).toMatchObject([{ name: 'Can' }]);
  });

  test('a relation loads once, and neither it nor its keys show', async () => {
    const band = await bandName().first(first);
    expect(await band.discs).toBe(await band.discs);
    expect(Reflect.ownKeys(band)).toEqual(['name']);
    expect(JSON.stringify(band)).toBe('{"name":"Can"}');
    expect(await bandName().toJson()).toBe('[{"name":"Can"}]');
  });

  test('a lazy relation can be presented, and then the shape wins', async () => {
    const disc = db.pm.define(Disc, (row) => ({ title: row.title }), { methods: Disc });
    const band = await db.pm.define(Band, (row) => ({ discs: many(row.discs, disc) }), { methods: Band }).first();
    expect(JSON.stringify(band)).toBe('{"discs":[{"title":"Soon"}]}');
    expect(await band.discs[0].band).toMatchObject({ name: 'Can' });
  });

  test('under strict, what the shape left out throws, a lazy relation too', async () => {
    const band = await bandName({ strict: true }).first(first);
    expect(band.loudName).toBe('CAN');
    expect(() => band.code).toThrow(MissingColumnError);
    expect(() => band.discs).toThrow(MissingRelationError);
  });
});
