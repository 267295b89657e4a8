import type { SimpleType, StructureReader, TypeCall } from './structure.js';

const simpleTypes = new Map<string, SimpleType>([
  ['int2', 'integer'],
  ['int4', 'integer'],
  ['int8', 'bigint'],
  ['float4', 'float'],
  ['float8', 'float'],
  ['uuid', 'uuid'],
  ['bool', 'boolean'],
  ['date', 'date'],
  ['timestamp', 'timestamp'],
  ['timestamptz', 'timestamp'],
  ['json', 'json'],
  ['jsonb', 'json'],
  ['bytea', 'binary'],
]);

// A partition is read through its parent.
const relations = `
  relation as (
    select c.oid, n.nspname::text as schema, c.relname::text as name
    from pg_catalog.pg_class c join pg_catalog.pg_namespace n on n.oid = c.relnamespace
    where c.relkind in ('r', 'p', 'v', 'm', 'f') and not c.relispartition
      and n.nspname not in ('pg_catalog', 'information_schema')
      and n.nspname::text = any (coalesce($1::text[], current_schemas(false)::text[]))
  )`;

// Each step takes off a domain or an array, until a plain type is left.
const columnsQuery = `
  with recursive ${relations},
  layer (relation, position, name, required, type, modifier, listed) as (
    select a.attrelid, a.attnum, a.attname::text, a.attnotnull, a.atttypid, a.atttypmod, 0
    from pg_catalog.pg_attribute a join relation r on r.oid = a.attrelid
    where a.attnum > 0 and not a.attisdropped
    union all
    select l.relation, l.position, l.name, l.required,
      case when t.typtype = 'd' then t.typbasetype else t.typelem end,
      case when t.typtype = 'd' then t.typtypmod else l.modifier end,
      case when t.typtype = 'd' then l.listed else 1 end
    from layer l join pg_catalog.pg_type t on t.oid = l.type
    where t.typtype = 'd' or t.typinput = 'array_in'::regproc
  )
  select r.schema, r.name, pg_table_is_visible(r.oid)::text as visible, l.name as column, l.required::text,
    t.typname::text, l.modifier::text, l.listed::text, a.attndims::text
  from layer l join relation r on r.oid = l.relation join pg_catalog.pg_type t on t.oid = l.type
    join pg_catalog.pg_attribute a on a.attrelid = l.relation and a.attnum = l.position
  where t.typtype <> 'd' and t.typinput <> 'array_in'::regproc
  order by l.relation, l.position`;

// indoption has a member for each column of the key, and none for those of an INCLUDE.
const uniqueKeysQuery = `
  with ${relations}
  select r.schema, r.name, i.indexrelid::text, a.attname::text, i.indisprimary::text
  from pg_catalog.pg_index i join relation r on r.oid = i.indrelid
    cross join unnest(i.indkey::int2[]) with ordinality as k (attnum, position)
    join pg_catalog.pg_attribute a on a.attrelid = i.indrelid and a.attnum = k.attnum
  where i.indisunique and i.indisvalid and i.indpred is null and i.indexprs is null
    and k.position <= cardinality(i.indoption::int2[])
  order by i.indexrelid, k.position`;

// A key may be declared on partitions alone. It then links the whole table, but need not hold for all of its rows.
const foreignKeysQuery = `
  with ${relations}
  select r.schema, r.name, f.oid::text, a.attname::text, t.schema as target_schema, t.name as target,
    b.attname::text as target_column, (r.oid <> f.conrelid or not f.convalidated)::text as partial
  from pg_catalog.pg_constraint f
    join relation r on r.oid = coalesce(pg_partition_root(f.conrelid)::oid, f.conrelid)
    join relation t on t.oid = f.confrelid
    cross join unnest(f.conkey, f.confkey) with ordinality as k (attnum, target_attnum, position)
    join pg_catalog.pg_attribute a on a.attrelid = f.conrelid and a.attnum = k.attnum
    join pg_catalog.pg_attribute b on b.attrelid = f.confrelid and b.attnum = k.target_attnum
  where f.contype = 'f'
  order by f.oid, k.position`;

export const readPostgres: StructureReader = async (read, schemas) => {
  const params = [schemas ?? null];
  const columns = await read(
    ['schema', 'table', 'visible', 'column', 'required', 'type', 'modifier', 'listed', 'dimensions'],
    columnsQuery,
    params,
  );
  const uniqueKeys = await read(['schema', 'table', 'key', 'column', 'primary'], uniqueKeysQuery, params);
  const foreignKeys = await read(
    ['schema', 'table', 'key', 'column', 'targetSchema', 'targetTable', 'targetColumn', 'partial'],
    foreignKeysQuery,
    params,
  );
  return {
    columns: columns.map((row) => ({
      ...row,
      visible: row.visible === 'true',
      nullable: row.required !== 'true',
      type: listOf(typeOf(row.type, Number(row.modifier)), Math.max(Number(row.listed), Number(row.dimensions))),
    })),
    uniqueKeys: uniqueKeys.map((row) => ({ ...row, primary: row.primary === 'true' })),
    foreignKeys: foreignKeys.map((row) => ({
      ...row,
      partial: row.partial === 'true',
      target: { schema: row.targetSchema, table: row.targetTable },
    })),
  };
};

/** Every other type, such as an enum, `time` or `inet`, is read as the server's text. */
function typeOf(name: string, modifier: number): TypeCall {
  if (name !== 'numeric') return { name: simpleTypes.get(name) ?? 'text' };
  // Past a header of 4, the low 11 bits of the modifier are the scale, which may be negative.
  return { name: 'decimal', scale: modifier < 0 ? undefined : Math.max(0, ((modifier - 4) << 21) >> 21) };
}

function listOf(element: TypeCall, dimensions: number): TypeCall {
  return dimensions === 0 ? element : { name: 'array', element: listOf(element, dimensions - 1) };
}
