import type { DatabaseName } from '@pluckmap/conformance/servers';
import { eq } from 'drizzle-orm';
import { expect } from 'vitest';
import { many, one, type PluckMapOptions, pluckMap } from '../../src/index.js';
import { type ColumnCase, columnCases, postgresPrelude } from './column-cases.js';
import { dialects } from './fixture-tables.js';
import { foreignKey, type Loose, schemaConfig } from './version.js';
import { open, type Target, type Workspace } from './workspace.js';

/** A table with a column for each case. Each of its four rows is the parent of the next, so each is found at every depth. */
export interface Samples extends Workspace {
  readonly table: Loose;
  readonly cases: readonly ColumnCase[];
}

export async function openSamples(
  target: Target,
  options?: Record<string, unknown>,
  config: object = {},
): Promise<Samples> {
  const cases = casesOf(target);
  const table = sampleTable(target.database, cases);
  const links = foreignKey(['sample.parent', 'parentId'], ['sample.children', 'id']);
  const workspace = await open(target, { ...schemaConfig({ sample: table }, links), ...config }, options);
  const definitions = cases.map(({ sqlType }, index) => {
    const column = table[`c${index}`];
    // The `dimensions` of a vector of 0.45 is its length.
    const brackets = column.codec || column.dataType === 'custom' ? '[]'.repeat(column.dimensions ?? 0) : '';
    return `c${index} ${sqlType ?? column.getSQLType() + brackets}${target.database.startsWith('m') ? ' null' : ''}`;
  });
  await workspace.run(
    ...(target.database === 'postgres' ? postgresPrelude : []),
    `create table sample (id integer primary key, parent_id integer, ${definitions.join(', ')})`,
  );
  // Rows 1 and 4 hold the same values, and row 3 none.
  for (const [index, which] of [0, 1, undefined, 0].entries()) {
    const values = cases.flatMap(({ values }, at) => (which === undefined ? [] : [[`c${at}`, values[which]]]));
    await workspace.db.insert(table).values({ id: index + 1, parentId: index || 4, ...Object.fromEntries(values) });
  }
  return { ...workspace, table, cases };
}

export function casesOf({ database, roundsIntegers, cannotWrite }: Target): ColumnCase[] {
  return columnCases(database, !roundsIntegers).filter(({ name }) => name !== cannotWrite);
}

function sampleTable(database: DatabaseName, cases: readonly ColumnCase[]): Loose {
  const { table, builders } = dialects[database];
  const integer = builders.integer as Loose;
  const parentId = dialects[database].core[database.startsWith('m') ? 'int' : 'integer']('parent_id');
  const columns = Object.fromEntries(cases.map(({ builder }, index) => [`c${index}`, builder]));
  return table('sample', { id: integer().primaryKey(), parentId, ...columns });
}

/** The documented spelling of values in JSON. */
function toJson(value: unknown): string {
  return JSON.stringify(value, function (this: Loose, key, member) {
    const original = this[key];
    if (original instanceof Uint8Array) return Buffer.from(original).toString('base64');
    return typeof member === 'bigint' ? String(member) : member;
  });
}

function toCell(value: unknown): string | null {
  const spelled = JSON.parse(toJson(value));
  return spelled === null || typeof spelled === 'string' ? spelled : JSON.stringify(spelled);
}

/** Reads CSV, with `null` for a cell that is empty and not quoted. */
function parseCsv(text: string): (string | null)[][] {
  const rows: (string | null)[][] = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^",\n]*))([,\n])/gy)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (bare || null));
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

/** Checks a column at the root and three levels down, in each format, against Drizzle's plain read of it. */
export async function expectDrizzleValues(
  { db, table }: Samples,
  key: string,
  options: PluckMapOptions,
): Promise<void> {
  const pm: Loose = pluckMap(db, options);
  const inOrder = () => db.select().from(table).orderBy(table.id);
  const plain = (await db.select({ value: table[key] }).from(table).orderBy(table.id)).map((row: Loose) => row.value);
  expect(plain.slice(0, 2)).not.toContain(null);
  const nested = pm.define(table, (row: Loose) => ({
    root: row[key],
    deep: many(row.children, (a: Loose) => many(a.children, (b: Loose) => many(b.children, (c: Loose) => c[key]))),
  }));
  const expected = plain.map((root: unknown, index: number) => ({ root, deep: [[[plain[(index + 3) % 4]]]] }));
  expect(await nested.toObjects(inOrder())).toStrictEqual(expected);
  expect(await nested.toJson(inOrder())).toBe(toJson(expected));

  const flat = pm.define(table, (row: Loose) => [row[key], one(row.parent.parent.parent, (far: Loose) => far[key])]);
  const cells = plain.map((root: unknown, index: number) => [toCell(root), toCell(plain[(index + 1) % 4])]);
  expect(parseCsv(await flat.toCsv(inOrder(), { header: false, escapeFormulas: false }))).toEqual(cells);
}

/** Checks that a value which is compared with a column finds the rows that it does in Drizzle's own query. */
export async function expectFoundRows({ db, table }: Samples, key: string, value: unknown): Promise<void> {
  const pm: Loose = pluckMap(db);
  const query = (compared: unknown) =>
    db.select({ id: table.id }).from(table).where(eq(table[key], compared)).orderBy(table.id);
  const expected = (await query(value)).map((row: Loose) => row.id);
  expect(await pm.pluck(table, query(value), 'id')).toEqual(expected);
  const matching = pm.define(table, (row: Loose) =>
    many(row.children, (child: Loose) => child.id, { where: (child: Loose) => eq(child[key], value) }),
  );
  expect((await matching.toObjects()).flat().sort()).toEqual(expected);
}

/** Checks that pages in a column's order give the rows that one ordered read does. */
export async function expectOrderedPages({ db, table }: Samples, key: string): Promise<void> {
  const ordered = () => db.select({ id: table.id }).from(table).orderBy(table[key], table.id);
  const id: Loose = pluckMap(db).define(table, (row: Loose) => row.id);
  const paged: number[] = [];
  for (let after: string | undefined; paged.length <= 4; ) {
    const { rows, next } = await id.page(ordered(), { size: 1, after });
    paged.push(...rows);
    if (next === null) break;
    after = next;
  }
  expect(paged).toEqual((await ordered()).map((row: Loose) => row.id));
}

/** Checks that a column links the rows that a join on it does. */
export async function expectJoinedRows(
  { db, table, database }: Samples,
  key: string,
  options: PluckMapOptions,
): Promise<void> {
  const pm: Loose = pluckMap(db, options);
  const twin = dialects[database.name].core.alias(table, 'twin');
  const pairs = await db
    .select({ id: table.id, twin: twin.id })
    .from(table)
    .innerJoin(twin, eq(twin[key], table[key]))
    .orderBy(twin.id);
  const expected = [1, 2, 3, 4].map((id) =>
    pairs.filter((pair: Loose) => pair.id === id).map((pair: Loose) => pair.twin),
  );
  expect(expected[0]).toEqual(expect.arrayContaining([1, 4]));
  const twins = pm.define(table, (row: Loose) =>
    many(pm.related(table, { [key]: row[key] }), (other: Loose) => other.id),
  );
  expect(await twins.toObjects(db.select().from(table).orderBy(table.id))).toEqual(expected);
}
