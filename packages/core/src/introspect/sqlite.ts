import type { FoundColumn, Read, SimpleType, StructureReader, TypeCall } from './structure.js';

// SQLite takes any word as a type. The last four follow its own rules of affinity.
const simpleTypes: readonly (readonly [RegExp, SimpleType])[] = [
  [/^bool/, 'boolean'],
  [/^(datetime|timestamp)/, 'timestamp'],
  [/^date$/, 'date'],
  [/^json$/, 'json'],
  [/^uuid/, 'uuid'],
  [/big ?int|^int8/, 'bigint'],
  [/^(tiny|small|medium|unsigned )?int(eger|[24])?\b/, 'integer'],
  [/char|clob|text/, 'text'],
  [/blob|binary/, 'binary'],
  [/real|floa|doub/, 'float'],
];

export const readSqlite: StructureReader = async (read, schemas = ['main']) => {
  const among = `schema in (${schemas.map(() => '?').join(', ')}) and substr(name, 1, 7) <> 'sqlite_'`;
  const tables = `(select schema, name from pragma_table_list where ${among} and type = 'table') as t`;
  const columnsOf = (source: string, params: readonly string[]) =>
    read(
      ['schema', 'table', 'column', 'type', 'required', 'keyPosition'],
      `select t.schema, t.name as owner, c.name, c.type, c."notnull", c.pk
       from ${source}, pragma_table_xinfo(t.name, t.schema) as c where c.hidden <> 1 order by c.cid`,
      params,
    );
  const columns = await columnsOf(tables, schemas);
  // A view outlives its tables, and a virtual table its module. Each is read alone, so that it can fail alone.
  const unreadable = new Map<string, string>();
  const derived = `select schema, name from pragma_table_list where ${among} and type in ('view', 'virtual')`;
  for (const { schema, name } of await read(['schema', 'name'], derived, schemas)) {
    try {
      columns.push(...(await columnsOf('(select ? as schema, ? as name) as t', [schema, name])));
    } catch (error) {
      unreadable.set(name, ((error as Error).cause as Error).message);
    }
  }
  const uniqueKeys = await read(
    ['schema', 'table', 'key', 'column'],
    `select t.schema, t.name as owner, i.name as label, c.name
     from ${tables}, pragma_index_list(t.name, t.schema) as i, pragma_index_info(i.name, t.schema) as c
     where i."unique" and not i.partial and i.origin <> 'pk' order by c.seqno`,
    schemas,
  );
  // A foreign key keeps names as they were typed, in any case, and may leave out the target's primary key.
  const foreignKeys = await read(
    ['schema', 'table', 'key', 'column', 'targetTable', 'targetColumn'],
    `select t.schema, t.name as owner, f.id, f."from",
       (select name from pragma_table_list where schema = t.schema and name = f."table" collate nocase) as target,
       (select name from pragma_table_xinfo(f."table", t.schema)
        where case when f."to" is null then pk = f.seq + 1 else name = f."to" collate nocase end) as target_column
     from ${tables}, pragma_foreign_key_list(t.name, t.schema) as f order by f.seq`,
    schemas,
  );
  const primaryKeys = columns
    .filter(({ keyPosition }) => keyPosition !== '0')
    .sort((a, b) => Number(a.keyPosition) - Number(b.keyPosition));

  const found: FoundColumn[] = [];
  for (const row of columns) {
    const names = [row.schema, row.table, row.column] as const;
    let type = typeOf(row.type.toLowerCase()) ?? (await sampleType(read, names));
    if (type.name === 'boolean' && (await holdsOtherIntegers(read, names))) type = { name: 'integer' };
    const nullable = row.required === '0' && row.keyPosition === '0';
    found.push({ ...row, visible: row.schema === 'main', nullable, type });
  }
  return {
    columns: found,
    unreadable,
    uniqueKeys: [
      ...primaryKeys.map((row) => ({ ...row, key: '', primary: true })),
      ...uniqueKeys.map((row) => ({ ...row, primary: false })),
    ],
    foreignKeys: foreignKeys.map((row) => ({ ...row, target: { schema: row.schema, table: row.targetTable } })),
  };
};

function typeOf(type: string): TypeCall | undefined {
  if (type === '' || type === 'any') return undefined;
  const decimal = /^(?:decimal|numeric)\s*(\(\s*\d+\s*(?:,\s*(\d+)\s*)?\))?/.exec(type);
  if (decimal) return { name: 'decimal', scale: decimal[1] === undefined ? undefined : Number(decimal[2] ?? 0) };
  return { name: simpleTypes.find(([pattern]) => pattern.test(type))?.[1] ?? 'text' };
}

type ColumnName = readonly [schema: string, table: string, column: string];

function quoted(names: ColumnName): string[] {
  return names.map((name) => `"${name.replaceAll('"', '""')}"`);
}

/** SQLite does not check what goes into a `boolean`. */
async function holdsOtherIntegers(read: Read, names: ColumnName): Promise<boolean> {
  const [schema, table, column] = quoted(names);
  const sample = `select ${column} as value from ${schema}.${table} limit 10000`;
  const others = `select 1 from (${sample}) where typeof(value) = 'integer' and value not in (0, 1) limit 1`;
  return (await read([], others)).length > 0;
}

/** A column with no declared type, such as a view's `count(*)`, is judged by its first values. */
async function sampleType(read: Read, names: ColumnName): Promise<TypeCall> {
  const [schema, table, column] = quoted(names);
  const sample = await read(
    ['storage'],
    `select typeof(${column}) as storage from ${schema}.${table} where ${column} is not null limit 100`,
  );
  const isAll = (pattern: RegExp): boolean => sample.length > 0 && sample.every(({ storage }) => pattern.test(storage));
  if (isAll(/integer|real/)) return { name: 'float' };
  return { name: isAll(/blob/) ? 'binary' : 'text' };
}
