import { fragment } from '../../../ir/fragment.js';
import { type IndexSyntax, tinyRows } from '../index-syntax.js';
import { boundAsIs, quoteWith } from '../standard.js';
import { collationsIn } from './collations.js';

const quote = quoteWith('"');

// Some hosts refuse pragma_table_list, so a table's kind is read from its definition.
const tables = `
  select key as n, is_tiny, value ->> '$[#-1]' as name, iif(json_array_length(value) > 1, value ->> 0, null) as owner,
    (select sql from sqlite_master where name = value ->> '$[#-1]' collate nocase and type = 'table'
      and (json_array_length(value) = 1 or value ->> 0 = 'main')) as definition
  from given`;

/** A column's affinity, by SQLite's rules. */
const family = `case when c.type like '%int%' then 'numeric'
  when c.type like '%char%' or c.type like '%clob%' or c.type like '%text%' then 'text'
  when c.type like '%blob%' or c.type = '' or c.type like 'any' and t.definition like '%strict%' then 'blob' else 'numeric' end`;

const columns = `
  select t.n as _0, '' as _1, c.cid as _2, c.name as _3,
    iif(c."notnull", '', 'null') || iif(t.definition like 'create table%', ' plain' || iif(t.is_tiny, ' tiny', ''), '') as _4, ${family} as _5
  from t, pragma_table_xinfo(t.name, t.owner) as c`;

const definitions = "select n, '', -1, '', 'definition', definition from t where definition like '%collate%'";

const keyIndex = "pragma_index_list(t.name, t.owner) as k where k.origin = 'pk'";

// The primary key of a table without a rowid is the one index that does not end with one.
const hasRowid = `not exists (select 1 from ${keyIndex}
  and not exists (select 1 from pragma_index_xinfo(k.name, t.owner) where cid = -1))`;

const indexColumns = `
  select t.n, i.name, c.seqno, coalesce(c.name, ''),
    'ordered' || iif(i."unique", ' unique', '') || iif(c."desc", ' desc', '')
      || iif(i.origin = 'pk' and not ${hasRowid}, ' primary', ''),
    iif(i.partial, coalesce((select substr(sql, instr(lower(sql), 'where') + 5) from sqlite_master where name = i.name), '?'), '')
  from t, pragma_index_list(t.name, t.owner) as i, pragma_index_xinfo(i.name, t.owner) as c where c.key`;

// A primary key with no index of its own is the rowid.
const rowid = `
  select t.n, 'rowid', 0,
    coalesce((select name from pragma_table_info(t.name, t.owner) where pk and not exists (select 1 from ${keyIndex})), '_rowid_'),
    'ordered unique primary', ''
  from t where t.definition like 'create table%' and ${hasRowid}`;

/** A view is not probed, since even its first rows may be slow to come. */
function isTiny(names: readonly (readonly string[])[]): string {
  const cases = names.map(
    (name, position) =>
      `when ${position} then (select 1 from ${name.map(quote).join('.')} limit 1 offset ${tinyRows}) is null`,
  );
  return `iif(exists (select 1 from sqlite_master where type = 'table' and name = value ->> '$[#-1]' collate nocase), case key ${cases.join(' ')} end, 0)`;
}

export const indexes: IndexSyntax = {
  catalog: (names) =>
    fragment`select * from (with given as (select key, value, ${isTiny(names)} as is_tiny from json_each(${[boundAsIs(JSON.stringify(names))]})), t as (${tables})
  ${columns} union all ${definitions} union all ${indexColumns} union all ${rowid}) order by 1, 2, 3`,
  // It is the index whose name takes the schema.
  create: (name, table, columns) =>
    `create index ${table.with(-1, name).map(quote).join('.')} on ${quote(table.at(-1) as string)} (${columns.map(quote).join(', ')})`,
  collationsIn,
  appendsPrimaryKey: true,
  // Beside a numeric column, text is compared as a number, which an index of text cannot find.
  finds: (child, parent) => child === 'numeric' || parent !== 'numeric',
  perParent: 'subquery',
  ordersByPrefix: false,
  numbersSlowly: true,
  indexable: (key, child, parent) =>
    child !== 'numeric' && parent === 'numeric' ? fragment`cast(${key} as numeric)` : undefined,
};
