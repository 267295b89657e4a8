import fc from 'fast-check';
import { grades, labels, surveyTables, valueColumns } from '../fixtures/survey.js';
import type { FixtureColumn, FixtureTable } from '../fixtures/table.js';
import type { DatabaseName } from '../servers/index.js';
import { type Collation, collations, randomText, spellingsOf } from './collations.js';
import { compare, type Rules } from './comparison.js';
import { randomValue } from './values.js';

export type Row = Readonly<Record<string, unknown>>;

export interface Index {
  readonly table: string;
  readonly columns: readonly (readonly [name: string, descending: boolean])[];
}

/** The rows of the survey, and how they are stored. */
export interface Dataset extends Rules {
  readonly rows: Readonly<Record<string, readonly Row[]>>;
  /** The few values that each column draws from, so that rows tie, link, and meet conditions. */
  readonly pools: Readonly<Record<string, readonly unknown[]>>;
  /** The columns that indexes hold after a foreign key, and that orders therefore favour. */
  readonly favoured: readonly string[];
  readonly indexes: readonly Index[];
  /** No region is its own ancestor. */
  readonly isAcyclic: boolean;
}

export function tableNamed(name: string): FixtureTable {
  return surveyTables.find((table) => table.name === name) as FixtureTable;
}

/** The columns that can be ordered and linked by. */
export function orderedColumns(database: DatabaseName): string[] {
  // SQLite's sums overflow, and some ORMs can only read its large integers as text.
  return Object.keys(valueColumns).filter(
    (name) => name !== 'a_json' && (name !== 'a_bigint' || database !== 'sqlite'),
  );
}

const ids = [-1, 0, 1, 2, 3, 4, 2147483647];
const visitNumbers = [0, 1, 2];

/** Foreign keys draw from the same pool as primary keys, so most rows have a parent, and some dangle. */
export function randomDataset(database: DatabaseName): fc.Arbitrary<Dataset> {
  const storage = fc.record({
    collation: fc.constantFrom(...collations[database]),
    favoured: fc.shuffledSubarray(orderedColumns(database), { minLength: 3, maxLength: 3 }),
    isAcyclic: fc.constantFrom(true, true, false),
  });
  return storage.chain((drawn) =>
    randomPools(database, drawn.collation).chain((pools) => {
      const known = { ...drawn, database, pools };
      const tables = surveyTables.map((table) => [table.name, randomRows(table, known)] as const);
      return fc
        .record({ rows: fc.record(Object.fromEntries(tables)), indexes: randomIndexes(drawn.favoured) })
        .map((filled) => ({ ...known, ...filled }));
    }),
  );
}

function randomPools(database: DatabaseName, collation: Collation): fc.Arbitrary<Dataset['pools']> {
  const five = { minLength: 5, maxLength: 5 };
  const texts = fc
    .uniqueArray(randomText(collation, database), five)
    .map((drawn) => drawn.flatMap((text) => [text, ...spellingsOf(text, collation)]));
  const typed = tableNamed('site').columns.map(({ name, type }) => [name, fc.array(randomValue(type, database), five)]);
  return fc
    .record<Record<string, unknown[]>>({ ...Object.fromEntries(typed), code: texts, a_name: texts })
    .map((drawn) => {
      // Numbers of each type share two values, so that they link.
      const numbers = { an_integer: [1, -2], a_float: [1, -2], a_bigint: [1n, -2n], a_decimal: ['1.00', '-2.00'] };
      const shared = Object.entries(numbers).map(([name, values]) => [name, [...(drawn[name] ?? []), ...values]]);
      return {
        ...drawn,
        ...Object.fromEntries(shared),
        ...{ id: ids, parent_id: ids, region_id: ids, site_code: drawn.code },
        ...{ number: visitNumbers, visit_number: visitNumbers, deleted_at: [new Date(0)] },
        an_enum: grades,
        a_set: ['', ...labels, labels.slice(0, 2).join(), labels.slice(1).join()],
        // They differ only past the 1,024 bytes that MySQL sorts by.
        a_long_text: ['', 'a', 'b', 'ab', 'é'].map((ending) => 'long '.repeat(220) + ending),
        // None but the last is exact in four bytes.
        a_short_float: [0.1, 0.7, -2.3, 1234.56, 1.5],
        a_numeral: ['1', '-2', '0', '10', '9'],
        a_length: [1, -2, 0, 150, 12_345],
      };
    });
}

function randomRows(table: FixtureTable, known: Omit<Dataset, 'rows' | 'indexes'>): fc.Arbitrary<Row[]> {
  const cell = ({ name, nullable }: FixtureColumn): fc.Arbitrary<unknown> => {
    const pool = known.pools[name] ?? [];
    // A favoured column has many ties.
    const pooled = fc.constantFrom(...(name === known.favoured[0] ? pool.slice(0, 2) : pool));
    if (name === table.softDelete) return fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, pooled);
    return nullable ? fc.option(pooled, { freq: 4 }) : pooled;
  };
  const row = fc
    .record(Object.fromEntries(table.columns.map((column) => [column.name, cell(column)])))
    .map((drawn) =>
      known.isAcyclic && 'parent_id' in drawn && Number(drawn.parent_id) >= Number(drawn.id)
        ? { ...drawn, parent_id: Number(drawn.id) - 1 }
        : drawn,
    );
  // A site has one permit at most.
  const uniques = table.name === 'permit' ? [table.primaryKey, ['site_code']] : [table.primaryKey];
  return fc
    .array(row, { minLength: 16, maxLength: 16 })
    .map((rows) => uniques.reduce((kept, key) => firstOfEach(kept, key, known), rows as Row[]));
}

function firstOfEach(rows: readonly Row[], key: readonly string[], rules: Rules): Row[] {
  const isSame = (a: unknown, b: unknown, name: string): boolean =>
    a === null || b === null ? a === b : compare(a, b, name, rules) === 0;
  return rows.filter((row) => row === rows.find((other) => key.every((name) => isSame(other[name], row[name], name))));
}

/** Each foreign key has no index, one of its own, or some that go on to a favoured column. */
function randomIndexes(favoured: readonly string[]): fc.Arbitrary<Index[]> {
  const tables = surveyTables.filter(({ columns }) => columns.some(({ name }) => name in valueColumns));
  const choices = tables.flatMap(({ name: table, relations }) => {
    const foreignKeys = relations.filter(({ kind }) => kind === 'belongsTo').map(({ from }) => from);
    return [[], ...foreignKeys].map((key) => {
      const start = key.map((name) => [name, false] as const);
      const ordered = favoured.map((name) =>
        fc.constantFrom(false, false, true).map((descending) => [...start, [name, descending] as const]),
      );
      return fc
        .oneof(
          { weight: 1, arbitrary: fc.constant([]) },
          { weight: 1, arbitrary: fc.constant(key.length > 0 ? [start] : []) },
          { weight: 3, arbitrary: fc.tuple(...ordered) },
        )
        .map((indexes) => indexes.map((columns) => ({ table, columns })));
    });
  });
  return fc.tuple(...choices).map((indexes) => indexes.flat());
}
