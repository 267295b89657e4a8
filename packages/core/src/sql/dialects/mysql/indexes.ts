import { type Fragment, fragment, joinFragments } from '../../../ir/fragment.js';
import { needing } from '../../needs.js';
import { type IndexSyntax, type KeyList, shortLength, tinyRows } from '../index-syntax.js';
import { boundAsIs, quoteWith } from '../standard.js';

const quote = quoteWith('`');

/** An enum sorts by position and compares as text, so it has a family of its own. */
const family = `case when data_type like '%int' then 'integer'
  when data_type like '%char' or data_type like '%text' then concat('text ', collation_name)
  when data_type like '%binary' or data_type like '%blob' then 'binary'
  when data_type in ('enum', 'set') then 'enum' else data_type end`;

const isShort = `character_maximum_length <= ${shortLength} or numeric_precision is not null
  or data_type in ('date', 'datetime', 'timestamp', 'time', 'year', 'uuid')`;

const zone = "if(@@time_zone = 'SYSTEM', @@system_time_zone, @@time_zone)";
const repeatsTimes = `data_type = 'timestamp' and not (${zone} like '%:%' or ${zone} like '%UTC')`;

// The columns of information_schema have several collations, which a union refuses to mix.
const text = (value: string): string => `convert(${value} using utf8mb4) collate utf8mb4_bin`;

/** Each table is named by constants, since the server would otherwise open every table that it has. */
function catalog(tables: readonly (readonly string[])[], isUsed: string): Fragment {
  const selects = tables.flatMap((name, position) => {
    const schema = name.length > 1 ? [boundAsIs(name.at(-2))] : 'database()';
    const isTable = fragment`table_schema = ${schema} and table_name = ${[boundAsIs(name.at(-1))]}`;
    // The server's own count of rows may be a day old.
    const isTiny = `(select 1 from ${name.map(quote).join('.')} limit 1 offset ${tinyRows}) is null`;
    const plain = fragment`(select if(${isTiny}, 'plain tiny', 'plain') from information_schema.tables where ${isTable} and table_type <> 'VIEW' limit 1)`;
    const traits = `concat_ws(' ', if(index_name = 'PRIMARY', 'primary', null), if(non_unique = 0, 'unique', null),
      if(sub_part is null, 'ordered', null), if(collation = 'D', 'desc', null))`;
    return [
      fragment`select ${position} as _0, ${text("''")} as _1, ordinal_position as _2, ${text('column_name')} as _3,
        concat_ws(' ', if(is_nullable = 'YES', 'null', null), if(${isShort}, 'short', null),
          if(${repeatsTimes}, 'repeats', null), ${plain}) as _4, ${text(family)} as _5
      from information_schema.columns where ${isTable}`,
      fragment`select ${position}, ${text('index_name')}, seq_in_index, ${text("coalesce(column_name, '')")}, ${traits}, ''
      from information_schema.statistics where ${isTable} and index_type = 'BTREE' and ${isUsed}`,
    ];
  });
  return fragment`${joinFragments(selects, ' union all ')} order by 1, 2, 3 limit 1000000`;
}

export const indexes: IndexSyntax = {
  catalog: (tables) => catalog(tables, "is_visible = 'YES'"),
  create: (name, table, columns) =>
    `create index ${quote(name)} on ${table.map(quote).join('.')} (${columns.map(quote).join(', ')})`,
  appendsPrimaryKey: true,
  finds: (child, parent) => child === parent || undefined,
  perParent: 'lateral',
  ordersByPrefix: true,
  hint: (alias, index) => (/^\w+$/.test(index) ? `/*+ index(${alias} \`${index}\`) */ ` : ''),
  readsAhead: true,
  groupsSkipNulls: true,
};

interface Member {
  readonly pack: (value: Fragment) => Fragment;
  readonly type: string;
  readonly unpack: (name: string) => string;
}

const inQuotes = (text: Fragment): Fragment => fragment`concat('"', ${text}, '"')`;

/** Each member is plain ASCII in the list, whatever the character sets of the column and the connection. */
function memberOf(family = ''): Member | undefined {
  if (family === 'integer') return { pack: (value) => fragment`${value} + 0`, type: 'decimal(20)', unpack: String };
  const type = 'text charset ascii';
  if (['uuid', 'date', 'datetime'].includes(family)) return { pack: inQuotes, type, unpack: String };
  const pack = (value: Fragment): Fragment => inQuotes(fragment`hex(${value})`);
  if (family === 'binary') return { pack, type, unpack: (name) => `unhex(${name})` };
  const [, collation, charset] = /^text (([a-z\d]+)_\w+)$/.exec(family) ?? [];
  if (!collation) return undefined;
  return {
    pack: (value) => pack(fragment`convert(${value} using ${charset as string})`),
    type,
    unpack: (name) => `convert(unhex(${name}) using ${charset}) collate ${collation}`,
  };
}

/** `json_table` is the one table that can read the columns of those before it. */
const throughJson: KeyList = {
  keyList(key, { columns }) {
    const members = key.map(({ name }) => memberOf(columns.get(name)?.family));
    if (!members.every((member) => member !== undefined)) return undefined;
    return {
      pack(values, tail) {
        const packed = members.map(({ pack }, index) => pack(values[index] as Fragment));
        return fragment`concat('[', group_concat('[', ${joinFragments(packed, ", ',', ")}, ']'${tail}), ']')${needing('longLists')}`;
      },
      unpack(list, alias) {
        const definitions = members.map(({ type }, index) => `_k${index} ${type} path '$[${index}]'`);
        return {
          source: fragment`json_table(${list}, '$[*]' columns (${definitions.join(', ')})) as ${alias}`,
          key: members.map(({ unpack }, index) => [unpack(`${alias}._k${index}`)]),
        };
      },
    };
  },
};

export const mariadbIndexes: IndexSyntax = {
  ...indexes,
  catalog: (tables) => catalog(tables, "ignored = 'NO'"),
  perParent: throughJson,
  ordersByPrefix: false,
  hint: undefined,
  readsAhead: false,
};
