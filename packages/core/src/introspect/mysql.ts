import { InvalidInputError } from '../errors.js';
import {
  groupBy,
  type Read,
  type SimpleType,
  type StructureReader,
  type TableName,
  type TypeCall,
} from './structure.js';

const simpleTypes: readonly (readonly [RegExp, SimpleType])[] = [
  [/^bigint/, 'bigint'],
  [/^((tiny|small|medium)?int|year)\b/, 'integer'],
  [/^(float|double)/, 'float'],
  [/^date$/, 'date'],
  [/^datetime/, 'timestamp'],
  [/^json/, 'json'],
  [/^uuid/, 'uuid'],
  [/^((var)?binary|(tiny|medium|long)?blob|bit|vector|geom|(multi)?(point|linestring|polygon))/, 'binary'],
];

export const readMysql: StructureReader = async (read, schemas) => {
  const [server] = await read(['database', 'version'], 'select database() as name, version() as version');
  const params = schemas ?? [server?.database];
  if (!params[0]) throw new InvalidInputError('The connection has no database. Name one at the end of its URL.');
  const among = `in (${params.map(() => '?').join(', ')})`;

  const columns = await read(
    ['schema', 'table', 'column', 'type', 'scale', 'nullable'],
    `select table_schema, table_name, column_name, column_type, numeric_scale, is_nullable
     from information_schema.columns where table_schema ${among} order by ordinal_position`,
    params,
  );
  const uniqueKeys = await read(
    ['schema', 'table', 'key', 'column'],
    `select table_schema, table_name, index_name, column_name
     from information_schema.statistics where table_schema ${among} and non_unique = 0 order by seq_in_index`,
    params,
  );
  const foreignKeys = await read(
    ['schema', 'table', 'key', 'column', 'targetSchema', 'targetTable', 'targetColumn'],
    `select table_schema, table_name, constraint_name, column_name,
       referenced_table_schema, referenced_table_name, referenced_column_name
     from information_schema.key_column_usage
     where table_schema ${among} and referenced_table_name is not null order by ordinal_position`,
    params,
  );
  const checks = /mariadb/i.test(server?.version ?? '') ? await readChecks(read, among, params) : undefined;
  const isJson = ({ schema, table, column }: (typeof columns)[number]): boolean =>
    checks?.has(JSON.stringify([schema, table, `json_valid(${column})`.replace(/[`"]/g, '')])) ?? false;
  const booleans = new Set<object>();
  const candidates = columns.filter(({ type }) => /^tinyint\(1\)/i.test(type));
  for (const own of groupBy(candidates, ({ schema, table }) => [schema, table]).values()) {
    for (const column of await holdingOnlyBits(read, own)) booleans.add(column);
  }

  return {
    columns: columns.map((row) => ({
      ...row,
      visible: row.schema === server?.database,
      nullable: row.nullable === 'YES',
      type: isJson(row)
        ? { name: 'json' }
        : booleans.has(row)
          ? { name: 'boolean' }
          : typeOf(row.type.toLowerCase(), Number(row.scale)),
    })),
    uniqueKeys: uniqueKeys.map((row) => ({ ...row, primary: row.key === 'PRIMARY' })),
    foreignKeys: foreignKeys.map((row) => ({ ...row, target: { schema: row.targetSchema, table: row.targetTable } })),
  };
};

const sampleSize = 10_000;

/** A `boolean` is a `tinyint(1)`, and so is many a state code. These are the columns whose sample holds only 0 and 1. */
async function holdingOnlyBits<Column extends TableName & { readonly column: string }>(
  read: Read,
  columns: readonly [Column, ...Column[]],
): Promise<Column[]> {
  const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;
  const [{ schema, table }] = columns;
  const names = columns.map(({ column }) => quote(column));
  const tests = names.map((name, index) => `max(${name} not in (0, 1)) as c${index}`);
  const sample = `select ${names.join(', ')} from ${quote(schema)}.${quote(table)} limit ${sampleSize}`;
  const keys = names.map((_, index) => String(index));
  // The user may see a table and not be allowed to read it. A number is never the wrong type.
  const [others] = await read(keys, `select ${tests.join(', ')} from (${sample}) as sample`).catch(() => []);
  return columns.filter((_, index) => others !== undefined && others[index] !== '1');
}

/** On MariaDB, a JSON column is a `longtext` with a check. How the check quotes the name depends on `sql_mode`. */
async function readChecks(read: Read, among: string, params: readonly unknown[]): Promise<Map<string, unknown>> {
  const checks = await read(
    ['schema', 'table', 'clause'],
    `select constraint_schema, table_name, check_clause
     from information_schema.check_constraints where constraint_schema ${among}`,
    params,
  );
  return groupBy(checks, ({ schema, table, clause }) => [schema, table, clause.replace(/[`"]/g, '')]);
}

function typeOf(type: string, scale: number): TypeCall {
  if (type.startsWith('decimal')) return { name: 'decimal', scale };
  if (type.startsWith('timestamp')) return { name: 'timestamp', instant: true };
  return { name: simpleTypes.find(([pattern]) => pattern.test(type))?.[1] ?? 'text' };
}
