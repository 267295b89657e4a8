import type { DatabaseName } from '@pluckmap/conformance/servers';
import pg from 'pg';
import type { DataSource } from 'typeorm';
import { afterEach, expect, test, vi } from 'vitest';
import { many, pluckMap, sql } from '../src/index.js';
import { samplesOf } from './column-samples.js';
import { databases, expectRows, onEach, useDatabase, withDataSource } from './connect.js';
import { createSampleTable, expectAsFound, expectLinking, propertyOf, sampleEntity } from './sample-table.js';

interface Setting {
  /** The process's time zone. */
  zone?: string;
  options?: object;
  /** Run on the one connection of the pool. */
  statement?: string;
  /** The titles of the samples that it bears on. */
  affects: string[];
}

const temporal = ['Date', 'date', 'date in UTC', 'time', 'datetime', 'timestamp', 'timestamptz'];
const numeric = ['Number', 'int', 'bigint', 'decimal', 'float'];
const textual = ['String', 'varchar', 'latin1 varchar', 'json', 'blob', 'simple-enum'];

const parsers = {
  [pg.types.builtins.INT8]: BigInt,
  [pg.types.builtins.NUMERIC]: Number,
  [pg.types.builtins.INT2]: (text: string) => `#${text}`,
  [pg.types.builtins.TEXT]: (text: string) => text.toUpperCase(),
  [pg.types.builtins.BOOL]: (text: string) => text,
  [pg.types.builtins.DATE]: (text: string) => text,
  [pg.types.builtins.TIMESTAMP]: (text: string) => text,
  [pg.types.builtins.JSONB]: (text: string) => text,
};

const zones: Record<string, Setting> = {
  'a process in New York, across the gap in its clocks': { zone: 'America/New_York', affects: temporal },
  'a process east of UTC': { zone: 'Asia/Kathmandu', affects: temporal },
};

const mysql: Record<string, Setting> = {
  ...zones,
  'three time zones at once': {
    zone: 'America/New_York',
    options: { timezone: '+09:00' },
    statement: "set time_zone = '-03:00'",
    affects: temporal,
  },
  dateStrings: { zone: 'America/New_York', options: { dateStrings: true }, affects: temporal },
  'dateStrings for one type': { options: { dateStrings: ['TIMESTAMP'] }, affects: temporal },
  'no supportBigNumbers': { options: { supportBigNumbers: false }, affects: numeric },
  'no bigNumberStrings': { options: { bigNumberStrings: false }, affects: [...numeric, 'unsigned bigint'] },
  decimalNumbers: { options: { extra: { decimalNumbers: true } }, affects: numeric },
  jsonStrings: { options: { extra: { jsonStrings: true } }, affects: ['json'] },
  typeCast: {
    options: {
      extra: {
        typeCast: (field: { type: string; string(): string | null }, next: () => unknown) =>
          ['SHORT', 'NEWDECIMAL', 'TIMESTAMP'].includes(field.type)
            ? (field.string()?.replace(/^/, '#') ?? null)
            : next(),
      },
    },
    affects: ['smallint', 'decimal', 'timestamp', 'String'],
  },
  'a latin1 connection': { options: { charset: 'LATIN1_SWEDISH_CI' }, affects: ['latin1 varchar', 'blob'] },
  'strict SQL modes': {
    statement: "set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES,ONLY_FULL_GROUP_BY'",
    affects: [...textual, ...numeric],
  },
};

const settings: Record<DatabaseName, Record<string, Setting>> = {
  postgres: {
    ...zones,
    'a session in a third zone': {
      zone: 'America/New_York',
      statement: "set time zone 'Asia/Kolkata'",
      affects: temporal,
    },
    'type parsers': {
      options: { extra: { types: { getTypeParser: (oid: number) => parsers[oid] ?? pg.types.getTypeParser(oid) } } },
      affects: [...temporal, 'Number', 'bigint', 'smallint', 'decimal', 'text', 'Boolean', 'boolean', 'jsonb'],
    },
  },
  mysql,
  mariadb: mysql,
  sqlite: zones,
};

afterEach(() => void vi.unstubAllEnvs());

onEach(databases, (name) => {
  const titles = new Set(Object.values(settings[name]).flatMap(({ affects }) => affects));
  const samples = samplesOf[name].filter(({ title }) => titles.has(title));
  const common = { entities: [sampleEntity(samples)], installExtensions: false, poolSize: 1 };
  const db = useDatabase(name, { ...common, synchronize: false }, () => createSampleTable(db.database, samples));

  async function under(
    { zone, options, statement }: Omit<Setting, 'affects'>,
    work: (dataSource: DataSource) => unknown,
  ) {
    if (zone) vi.stubEnv('TZ', zone);
    if (zone) expect(new Date(0).getTimezoneOffset()).not.toBe(0);
    await withDataSource(db.database, { ...common, ...options }, async (dataSource) => {
      if (statement) await dataSource.query(statement);
      await work(dataSource);
    });
  }

  test.for(Object.entries(settings[name]))('values are those of find() under %s', ([, setting]) =>
    under(setting, async (dataSource) => {
      for (const [index, { title, noKey }] of samples.entries()) {
        if (!setting.affects.includes(title)) continue;
        await expectAsFound(dataSource, propertyOf(index));
        if (!noKey) await expectLinking(dataSource, propertyOf(index));
      }
    }),
  );

  if (name === 'mysql' || name === 'mariadb') {
    test('a parameter stays a value under NO_BACKSLASH_ESCAPES', () =>
      under(mysql['strict SQL modes'], async (dataSource) => {
        const awkward = "\\' or 1 = 1 -- ";
        const card = pluckMap(dataSource).define('Sample', () => sql`${awkward}`);
        const query = dataSource
          .createQueryBuilder('Sample', 's')
          .where('s.id = 1 and char_length(:awkward) = 15', { awkward });
        await expectRows(card, query, [awkward]);
      }));

    test('columns of two character sets link', async () => {
      const [latin1, utf8] = ['latin1 varchar', 'varchar'].map((title) =>
        propertyOf(samples.findIndex((s) => s.title === title)),
      );
      await db.database.execute(`insert into sample (id, ${utf8}) values (4, 'É')`);
      const card = db.pm.define('Sample', (row) =>
        many(db.pm.related('Sample', { [utf8]: row[latin1] }), (twin) => twin.id),
      );
      await expectRows(card, { where: { id: 1 } }, [[4]]).finally(() =>
        db.database.execute('delete from sample where id = 4'),
      );
    });
  }
});
