import type { TestDatabase } from '@pluckmap/conformance/servers';
import { type DataSource, EntitySchema, type ObjectLiteral } from 'typeorm';
import { expect } from 'vitest';
import { many, pluckMap } from '../src/index.js';
import { postgresSetup, type Sample } from './column-samples.js';
import { expectRows, jsonOf, strategies } from './connect.js';

export const propertyOf = (index: number) => `v${index}`;

/** One column for each sample. */
export function sampleEntity(samples: readonly Sample[]) {
  return new EntitySchema<ObjectLiteral>({
    name: 'Sample',
    tableName: 'sample',
    columns: {
      id: { type: Number, primary: true },
      ...Object.fromEntries(samples.map(({ options }, index) => [propertyOf(index), options])),
    },
    relations: {
      parent: { type: 'many-to-one', target: 'Sample', inverseSide: 'children', joinColumn: { name: 'parent_id' } },
      children: { type: 'one-to-many', target: 'Sample', inverseSide: 'parent' },
    },
  });
}

/** Rows 1 and 2 hold the literals and row 3 nulls. They form a ring, so three steps lead each back to itself. */
export async function createSampleTable(database: Pick<TestDatabase, 'name' | 'execute'>, samples: readonly Sample[]) {
  if (database.name === 'postgres') for (const statement of postgresSetup) await database.execute(statement);
  const columns = samples.map(({ ddl }, index) => `${propertyOf(index)} ${ddl}`);
  await database.execute(`create table sample (id integer primary key, parent_id integer, ${columns.join(', ')})`);
  for (const row of [0, 1, 2]) {
    const values = samples.map(({ literals }) => literals[row] ?? 'null');
    await database.execute(`insert into sample values (${row + 1}, ${row || 3}, ${values.join(', ')})`);
  }
}

function cellOf(value: unknown): string {
  const spelled = JSON.parse(jsonOf(value));
  if (spelled === null) return '';
  const text = typeof spelled === 'string' ? spelled : jsonOf(value);
  return /^$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const byId = { order: { id: 'ASC' } } as const;

/** A column at the root and three levels down, as a value, in JSON and in CSV, against TypeORM's own `find`. */
export async function expectAsFound(dataSource: DataSource, property: string) {
  const found = await dataSource.manager.find<ObjectLiteral>('Sample', {
    ...byId,
    select: { id: true, [property]: true },
  });
  const values = found.map((row) => row[property]);
  expect(values).toHaveLength(3);
  expect(values).not.toContain(undefined);

  const pm = pluckMap(dataSource);
  const below = (row: ObjectLiteral, depth: number): unknown =>
    depth === 0 ? row[property] : many(row.children, (child) => below(child, depth - 1));
  await expectRows(
    pm.define('Sample', (row) => row[property]),
    byId,
    values,
  );
  await expectRows(
    pm.define('Sample', (row) => below(row, 3)),
    byId,
    values.map((value) => [[[value]]]),
  );

  const flat = pm.define('Sample', (row) => ({ root: row[property], deep: row.parent.parent.parent[property] }));
  const csv = `root,deep\n${values.map((value) => `${cellOf(value)},${cellOf(value)}\n`).join('')}`;
  for (const strategy of strategies) {
    expect(await flat.toCsv(byId, { strategy, escapeFormulas: false }), strategy).toBe(csv);
  }
}

export async function expectLinking(dataSource: DataSource, property: string) {
  const pm = pluckMap(dataSource);
  const twins = pm.define('Sample', (row) =>
    many(pm.related('Sample', { [property]: row[property] }), (twin) => twin.id),
  );
  await expectRows(twins, byId, [[1], [2], []]);
}
