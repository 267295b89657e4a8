import { fragment, joinFragments } from '../../../ir/fragment.js';
import { type IndexSyntax, shortLength } from '../index-syntax.js';
import { boundAsIs, quoteWith } from '../standard.js';

const quote = quoteWith('"');

// A table is found by its name and not by to_regclass(), which fails on a schema that the role may not use.
const tables = `
  select given.n - 1 as n, c.oid,
    c.relkind in ('r', 'm') and not c.relhassubclass and has_table_privilege(c.oid, 'select') as is_plain,
    case when c.relkind = 'r' then pg_relation_size(c.oid) <= 8192 end as is_tiny,
    c.relkind = 'f' or c.relhassubclass and exists (select from pg_catalog.pg_inherits h
      join pg_catalog.pg_class part on part.oid = h.inhrelid where h.inhparent = c.oid and part.relkind = 'f') as is_foreign
  from given join pg_catalog.pg_class c on c.relname = (given.name ->> -1)::name
    join pg_catalog.pg_namespace s on s.oid = c.relnamespace
  where case when json_array_length(given.name) = 1 then pg_table_is_visible(c.oid) else s.nspname = given.name ->> -2 end`;

// 100 and 950 are the collations "default" and "C", under which only the same text is equal.
// The modifier of a text type is its length plus 4.
const columns = `
  select t.n, '', a.attnum::int8, a.attname::text,
    concat_ws(' ', case when not a.attnotnull then 'null' end, case when t.is_plain then 'plain' end,
      case when t.is_plain and t.is_tiny then 'tiny' end, case when t.is_foreign then 'foreign' end,
      case when y.typlen > 0 or y.typname = 'numeric'
        or y.typname in ('varchar', 'bpchar') and a.atttypmod - 4 between 0 and ${shortLength} then 'short' end),
    case when y.typname in ('int2', 'int4', 'int8') then 'integer'
      when y.typname in ('text', 'varchar') and a.attcollation in (100, 950) then 'text'
      when y.typcategory = 'A' then 'array'
      else concat_ws(' ', y.typname, nullif(a.attcollation, 0)) end
  from t join pg_catalog.pg_attribute a on a.attrelid = t.oid and a.attnum > 0 and not a.attisdropped
    join pg_catalog.pg_type d on d.oid = a.atttypid
    join pg_catalog.pg_type y on y.oid = coalesce(nullif(d.typbasetype, 0), d.oid)`;

// indoption has a member for each column of the key: 1 for descending, plus 2 for nulls first.
const indexColumns = `
  select t.n, c.relname::text, k.position, coalesce(a.attname::text, ''),
    concat_ws(' ', case when i.indisprimary and i.indimmediate then 'primary' end,
      case when i.indisunique and i.indimmediate then 'unique' end,
      case when m.amname = 'btree' and o.opcdefault then 'ordered' end,
      case when k.flags in (1, 3) then 'desc' end, case when k.flags in (1, 2) then 'nulls' end),
    coalesce(pg_get_expr(i.indpred, i.indrelid), '')
  from t join pg_catalog.pg_index i on i.indrelid = t.oid and i.indisvalid
    join pg_catalog.pg_class c on c.oid = i.indexrelid
    join pg_catalog.pg_am m on m.oid = c.relam and m.amname in ('btree', 'hash')
    cross join unnest(i.indoption::int2[]) with ordinality as k (flags, position)
    join pg_catalog.pg_opclass o on o.oid = i.indclass[k.position::int - 1]
    left join pg_catalog.pg_attribute a on a.attrelid = t.oid and a.attnum = i.indkey[k.position::int - 1]
      and a.attcollation = i.indcollation[k.position::int - 1]`;

/** Values of these families are equal exactly when their text is. */
const spelledOneWay = ['integer', 'text', 'uuid'];

export const indexes: IndexSyntax = {
  catalog: (names) =>
    fragment`with given as (select * from json_array_elements(${[boundAsIs(JSON.stringify(names))]}::text::json) with ordinality as given (name, n)),
  t as (${tables})
  select * from (${columns} union all ${indexColumns}) as found (_0, _1, _2, _3, _4, _5) order by 1, 2, 3`,
  create: (name, table, columns) =>
    `create index ${quote(name)} on ${table.map(quote).join('.')} (${columns.map(quote).join(', ')})`,
  appendsPrimaryKey: false,
  // Beside text, a number or a uuid is cast to text.
  finds: (child, parent) =>
    (child === parent && child !== 'array') || (child === 'text' && spelledOneWay.includes(parent)) || undefined,
  perParent: 'lateral',
  ordersByPrefix: true,
  ordersByNull: true,
  equalInOrder: (column, value) => fragment`${column} = any(array[${value}])`,
  prefersScans: true,
  // A subquery would scan the table for each parent. The map from keys to row addresses is made once per statement.
  lookUp({ source, alias, columns: links }) {
    if (!links.every(({ families }) => families.every((family) => spelledOneWay.includes(family)))) return undefined;
    const key = links.map(({ name }) => quote(name)).join(', ');
    const groups = fragment`select concat_ws(',', ${key}) as key, array_agg(ctid)::text as addresses from ${source} group by 1`;
    const map = fragment`(select jsonb_object_agg(key, addresses) from (${groups}) as groups)`;
    return fragment`${alias}.ctid = any((${map} ->> concat_ws(',', ${joinFragments(links.map(({ parent }) => parent))}))::tid[])`;
  },
};
