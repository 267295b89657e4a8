import fc from 'fast-check';
import { createTable, storedRecord } from '../fixtures/load.js';
import { surveyTables, valueColumns } from '../fixtures/survey.js';
import type { FixtureColumn, FixtureTable } from '../fixtures/table.js';
import type { DatabaseName, TestDatabase } from '../servers/index.js';
import { randomValue } from './values.js';

export type Row = Readonly<Record<string, unknown>>;

export interface Dataset {
  readonly rows: Readonly<Record<string, readonly Row[]>>;
  /** The few values that each column draws from, so that rows tie, link, and meet conditions. */
  readonly pools: Readonly<Record<string, readonly unknown[]>>;
}

export function tableNamed(name: string): FixtureTable {
  return surveyTables.find((table) => table.name === name) as FixtureTable;
}

export function columnNamed(table: string, name: string): FixtureColumn {
  return tableNamed(table).columns.find((column) => column.name === name) as FixtureColumn;
}

const ids = [-1, 0, 1, 2, 3, 2147483647];
const visitNumbers = [0, 1];

/** Foreign keys draw from the same pool as primary keys, so most rows have a parent, and some dangle. */
export function randomDataset(database: DatabaseName): fc.Arbitrary<Dataset> {
  const pool = ({ type }: FixtureColumn): fc.Arbitrary<unknown[]> =>
    fc.array(randomValue(type, database), { minLength: 5, maxLength: 5 });
  const columns = Object.keys(valueColumns).map((name) => [name, pool(columnNamed('site', name))] as const);
  const codes = fc.uniqueArray(randomValue('text', database), { minLength: 5, maxLength: 5 });
  return fc.tuple(fc.record(Object.fromEntries(columns)), codes).chain(([values, code]) => {
    const keys = { id: ids, parent_id: ids, region_id: ids, code, site_code: code };
    const pools = { ...values, ...keys, number: visitNumbers, visit_number: visitNumbers, deleted_at: [new Date(0)] };
    const tables = surveyTables.map((table) => [table.name, randomRows(table, pools)] as const);
    return fc.record(Object.fromEntries(tables)).map((rows) => ({ rows, pools }));
  });
}

function randomRows(table: FixtureTable, pools: Dataset['pools']): fc.Arbitrary<Row[]> {
  const cell = ({ name, nullable }: FixtureColumn): fc.Arbitrary<unknown> => {
    const pooled = fc.constantFrom(...(pools[name] ?? []));
    if (name === table.softDelete) return fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, pooled);
    return nullable ? fc.option(pooled, { freq: 4 }) : pooled;
  };
  const row = fc.record(Object.fromEntries(table.columns.map((column) => [column.name, cell(column)])));
  // A site has one permit at most.
  const uniques = table.name === 'permit' ? [table.primaryKey, ['site_code']] : [table.primaryKey];
  return fc
    .array(row, { minLength: 12, maxLength: 12 })
    .map((rows) => uniques.reduce((kept, key) => firstOfEach(kept, key), rows));
}

function firstOfEach<Kept extends Row>(rows: readonly Kept[], key: readonly string[]): Kept[] {
  return rows.filter((row) => row === rows.find((other) => key.every((name) => other[name] === row[name])));
}

/** Each compares text by code point, trailing spaces included, as SQLite and the evaluator do. */
const byCodePoint: Record<DatabaseName, (statement: string) => string> = {
  postgres: (statement) => statement.replaceAll('" text', '" text collate "C"'),
  mysql: (statement) => `${statement} collate utf8mb4_0900_bin`,
  mariadb: (statement) => `${statement} collate utf8mb4_nopad_bin`,
  sqlite: (statement) => statement,
};

export async function createSurvey(database: TestDatabase): Promise<void> {
  for (const table of surveyTables) {
    await database.execute(byCodePoint[database.name](createTable(table, database.name)));
  }
}

export async function loadDataset(database: TestDatabase, { rows }: Dataset): Promise<void> {
  for (const table of surveyTables) {
    const stored = (row: Row): Row =>
      storedRecord(
        table,
        table.columns.map(({ name }) => row[name]),
      );
    await database.execute(`delete from ${table.name}`);
    await database.insert(table.name, (rows[table.name] ?? []).map(stored));
  }
  // With no statistics, PostgreSQL takes deep subqueries for costly and spends seconds compiling them.
  if (database.name === 'postgres') await database.execute(`analyze ${surveyTables.map(({ name }) => name).join()}`);
}
