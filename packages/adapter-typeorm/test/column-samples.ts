import type { DatabaseName } from '@pluckmap/conformance/servers';
import type { EntitySchemaColumnOptions } from 'typeorm';

export interface Sample {
  title: string;
  options: EntitySchemaColumnOptions;
  /** The column's type in the database. */
  ddl: string;
  /** Two different values, as SQL, and maybe a third in place of null. */
  literals: string[];
  /** It cannot link rows: the database has no exact `=` for it, or a batch cannot carry it as a key. */
  noKey?: boolean;
}

type Extras = Partial<Pick<Sample, 'ddl' | 'noKey' | 'title'>> & { size?: string; options?: object };

function samples(types: unknown, first: string, second: string, extras: Extras = {}): Sample[] {
  const list = typeof types === 'string' ? types.split(',') : [types];
  return list.map((type) => {
    const name = typeof type === 'function' ? type.name : String(type);
    return {
      title: extras.title ?? name,
      options: { type, nullable: true, ...extras.options } as EntitySchemaColumnOptions,
      ddl: extras.ddl ?? name + (extras.size ?? ''),
      literals: [first, second],
      noKey: extras.noKey,
    };
  });
}

const text = [`'é "漢" 😀, =1'`, `''`] as const;
const bigints = ['9007199254740993', '-9223372036854775808'] as const;
const json = [`'{"a": [1, 2.50, null], "bb": "é"}'`, `'"12"'`] as const;
// The first is in the gap that New York's clocks skip.
const instants = [`'2024-03-10 02:30:00.123456'`, `'1999-12-31 23:59:59'`] as const;
const noKey = true;

const doubled = { from: (n: number | null) => (n === null ? -1 : n * 2), to: (n: number) => n / 2 };
const labelled = { from: (n: number) => ({ n }), to: ({ n }: { n: number }) => n };

function portable(timestamp: string): Sample[] {
  return [
    ...samples(Number, '2147483647', '0', { ddl: 'integer' }),
    ...samples(Number, '9.99', '-1.5', { ddl: 'decimal(5,2)', title: 'Number over a decimal', noKey }),
    ...samples(String, ...text, { ddl: 'varchar(40)' }),
    ...samples(Boolean, 'true', 'false', { ddl: 'boolean' }),
    ...samples(Date, ...instants, { ddl: timestamp }),
    ...samples('date', `'2024-02-29'`, `'1970-01-01'`),
    ...samples('date', `'2024-02-29'`, `'1970-01-01'`, { title: 'date in UTC', options: { utc: true } }),
    ...samples('time', `'01:02:03'`, `'23:59:59'`),
    ...samples('simple-array', `'a,b c'`, `''`, { ddl: 'text' }),
    ...samples('simple-json', ...json, { ddl: 'text' }),
    ...samples('simple-enum', `'on'`, `'off'`, { ddl: 'varchar(3)', options: { enum: ['on', 'off'] } }),
    ...samples('simple-enum', `'1'`, `'0'`, {
      ddl: 'varchar(3)',
      title: 'numeric simple-enum',
      options: { enum: [0, 1] },
    }),
    ...samples('int', '21', '0', { title: 'a transformer', options: { transformer: doubled } }),
    ...samples('int', '21', '0', { title: 'two transformers', options: { transformer: [labelled, doubled] } }),
  ];
}

/** The test server has neither PostGIS nor pgvector. Their values reach TypeORM as text, which these give too. */
export const postgresSetup = [
  ...['citext', 'hstore', 'cube', 'ltree'].map((name) => `create extension ${name}`),
  `create type mood as enum ('calm', 'so, so')`,
  `create type level as enum ('0', '1')`,
  ...['geometry', 'geography', 'vector', 'halfvec'].map((name) => `create domain ${name} as text`),
  `create function ST_AsGeoJSON(wkt text, digits int default 9) returns text language sql strict
   as $$ select json_build_object('wkt', wkt, 'digits', digits)::text $$`,
];

const array = (type: unknown, first: string, ddl: string, options = {}) =>
  samples(type, first, `'{}'`, { ddl: `${ddl}[]`, title: `array of ${ddl}`, options: { array: true, ...options } });

const postgres = [
  ...portable('timestamp'),
  ...samples('int,int4,integer,int2,smallint', '-32768', '0'),
  ...samples('int8,bigint', ...bigints),
  ...samples('decimal,numeric', '12345678901234567890.10', `'NaN'`),
  ...samples('real,float4', '0.1', `'Infinity'`),
  ...samples('float,float8,double precision', '1.5e300', `'-Infinity'`),
  ...samples('money', `'-1234.5'`, `'0'`),
  ...samples('character varying,varchar,text,citext', ...text),
  ...samples('character,char', ...text, { size: '(20)' }),
  ...samples('hstore', `'a=>1, "b c"=>NULL'`, `''`),
  ...samples('hstore', `'a=>1'`, `''`, { title: 'hstore as an object', options: { hstoreType: 'object' } }),
  ...samples('bytea', `'\\x00fe'`, `''`),
  ...samples('bit,varbit,bit varying', `B'101'`, `B'000'`, { size: '(3)' }),
  ...samples('timetz,time with time zone', `'01:02:03.5+05:30'`, `'23:00:00-01'`),
  ...samples('time without time zone', `'01:02:03.5'`, `'24:00:00'`),
  ...samples('timestamp,timestamp without time zone,timestamptz,timestamp with time zone', ...instants),
  ...samples('timestamp', `'infinity'`, `'0044-03-15 12:00:00 BC'`, { title: 'a far timestamp' }),
  ...samples('interval', `'1 year 2 days 00:00:03.5'`, `'0'`),
  ...samples('bool,boolean', 'true', 'false'),
  ...samples('enum', `'calm'`, `'so, so'`, { ddl: 'mood', options: { enum: ['calm', 'so, so'] } }),
  ...samples('enum', `'1'`, `'0'`, { ddl: 'level', title: 'numeric enum', options: { enum: [0, 1] } }),
  ...samples('point', `'(1.5,2)'`, `'(0,0)'`, { noKey }),
  ...samples('line', `'{1,2,3}'`, `'{0,1,0}'`, { noKey }),
  ...samples('lseg,box,path,polygon', `'((0,0),(1,2))'`, `'((1,1),(3,4))'`, { noKey }),
  ...samples('circle', `'<(1,2),3>'`, `'<(0,0),1>'`, { noKey }),
  ...samples('cidr,inet', `'192.0.2.1/32'`, `'2001:db8::/32'`),
  ...samples('macaddr,macaddr8', `'08:00:2b:01:02:03'`, `'00:00:00:00:00:00'`),
  ...samples('tsvector', `'a:1 fat:2'`, `'cat'`),
  ...samples('tsquery', `'fat & cat'`, `'rat'`),
  ...samples('uuid', `'123e4567-e89b-42d3-a456-426614174000'`, `'00000000-0000-0000-0000-000000000000'`),
  ...samples('xml', `'<a b="1">é</a>'`, `'<b/>'`, { noKey }),
  ...samples('json', ...json, { noKey }),
  ...samples('jsonb', ...json),
  ...samples('jsonpath', `'$.a[*]'`, `'$'`, { noKey }),
  ...samples('int4range,int8range,numrange', `'[1,5)'`, `'empty'`),
  ...samples('tsrange,tstzrange,daterange', `'[2024-01-01,2024-02-01)'`, `'empty'`),
  ...samples('int4multirange,int8multirange,nummultirange', `'{[1,2),[4,5)}'`, `'{}'`),
  ...samples('tsmultirange,tstzmultirange,datemultirange', `'{[2024-01-01,2024-02-01)}'`, `'{}'`),
  ...samples('geometry,geography', `'POINT(1 2)'`, `'POINT(0 0)'`, { noKey }),
  ...samples('geometry', `'POINT(1 2)'`, `'POINT(0 0)'`, {
    noKey,
    title: 'rounded geometry',
    options: { precision: 2 },
  }),
  ...samples('cube', `'(1, 2.5)'`, `'(0)'`),
  ...samples('ltree', `'a.b.c'`, `'d'`),
  ...samples('vector,halfvec', `'[1,2.5]'`, `'[0,0]'`),
  ...array('int', `'{{1,2},{3,NULL}}'`, 'int'),
  ...array('bigint', `'{9007199254740993}'`, 'bigint'),
  ...array('numeric', `'{2.30}'`, 'numeric'),
  ...array('text', `'{"a,b","\\"q\\"",NULL,"NULL"}'`, 'text'),
  ...array('timestamptz', `'{"2024-03-10 02:30:00.123+00"}'`, 'timestamptz'),
  ...array('boolean', `'{t,f}'`, 'boolean'),
  ...array('bytea', `array['\\x00fe'::bytea]`, 'bytea'),
  ...array('enum', `'{1,0}'`, 'level', { enum: [0, 1] }),
  ...samples(Number, `'{7}'`, `'{}'`, { ddl: 'int[]', title: 'array of Number', options: { array: true }, noKey }),
];

const shapes = {
  geometry: ['POINT(1 2)', 'LINESTRING(0 0,1 1)'],
  point: ['POINT(1.5 2)', 'POINT(0 0)'],
  linestring: ['LINESTRING(0 0,1 1)', 'LINESTRING(0 0,2 2)'],
  polygon: ['POLYGON((0 0,1 0,1 1,0 0))', 'POLYGON((0 0,2 0,2 2,0 0))'],
  multipoint: ['MULTIPOINT(0 0,1 1)', 'MULTIPOINT(2 2)'],
  multilinestring: ['MULTILINESTRING((0 0,1 1))', 'MULTILINESTRING((0 0,2 2))'],
  multipolygon: ['MULTIPOLYGON(((0 0,1 0,1 1,0 0)))', 'MULTIPOLYGON(((0 0,2 0,2 2,0 0)))'],
  geometrycollection: ['GEOMETRYCOLLECTION(POINT(1 2))', 'GEOMETRYCOLLECTION(POINT(0 0))'],
};

/** A type that only the other of the two servers has is stored in its nearest relative. */
function mysqlFamily(isMariadb: boolean): Sample[] {
  const ownedByMariadb = isMariadb ? {} : { ddl: 'varchar(40)' };
  const vectors = isMariadb ? ["x'01'", "x'02'"] : [1, 2, 3].map((n) => `to_vector('[${n}]')`);
  return [
    ...portable('datetime(6)'),
    ...samples('bit', `b'100000101'`, `b'0'`, { size: '(9)' }),
    ...samples('int,integer,tinyint,smallint,mediumint', '-128', '0'),
    ...samples('bigint', ...bigints),
    ...samples('bigint', '18446744073709551615', '1', { ddl: 'bigint unsigned', title: 'unsigned bigint' }),
    ...samples('int', '42', '0', { ddl: 'int(5) zerofill', title: 'zerofill int' }),
    ...samples('float', '0.1', '16777216'),
    ...samples('double,double precision,real', '0.1', '1.5e300'),
    ...samples('decimal,dec,numeric,fixed', '12345678901234567890.10', '0', {
      size: '(30,2)',
      options: { scale: 2, precision: 30 },
    }),
    ...samples('bool,boolean', '2', '0'),
    ...samples('datetime,timestamp', ...instants, { size: '(6) null' }),
    ...samples('time', `'-838:59:59'`, `'00:00:01.5'`, { size: '(1)', title: 'a long time' }),
    ...samples('year', '2024', '1901'),
    ...samples('char,varchar', ...text, { size: '(20)' }),
    ...samples('nchar,national char,nvarchar,national varchar', `'é漢'`, `''`, { size: '(20)' }),
    ...samples('varchar', `'é'`, `'ß'`, { size: '(5) character set latin1', title: 'latin1 varchar' }),
    ...samples('text,tinytext,mediumtext,longtext', ...text),
    ...samples('blob,tinyblob,mediumblob,longblob', `x'00fe'`, `''`),
    ...samples('binary,varbinary', `x'00fe'`, `x'ff'`, { size: '(3)' }),
    ...samples('enum', `'b'`, `'a'`, { size: `('b', 'a')`, options: { enum: ['b', 'a'] } }),
    ...samples('enum', `'5'`, `'0'`, { size: `('5', '0')`, title: 'numeric enum', options: { enum: [5, 0] } }),
    ...samples('set', `'a,b'`, `''`, { size: `('a', 'b')`, options: { enum: ['a', 'b'] } }),
    ...samples('json', ...json),
    ...Object.entries(shapes).flatMap(([type, [first, second]]) =>
      samples(type, `ST_GeomFromText('${first}')`, `ST_GeomFromText('${second}')`, { noKey }),
    ),
    // mysql2 makes [] of a null vector, where a presenter keeps the null.
    {
      title: 'vector',
      options: { type: 'vector' },
      ddl: isMariadb ? 'varbinary(4)' : 'vector(1)',
      literals: vectors,
      noKey,
    },
    ...samples(
      'uuid',
      `'123e4567-e89b-42d3-a456-426614174000'`,
      `'00000000-0000-4000-8000-000000000000'`,
      ownedByMariadb,
    ),
    ...samples('inet4', `'192.0.2.1'`, `'192.0.2.2'`, ownedByMariadb),
    ...samples('inet6', `'2001:db8::1'`, `'2001:db8::2'`, ownedByMariadb),
  ];
}

const sqlite = [
  ...portable('datetime'),
  ...samples('int,integer,tinyint,smallint,mediumint,int2', '-128', '0'),
  ...samples('bigint,unsigned big int,int8', '9007199254740993', '9007199254740992'),
  ...samples('integer', `'text'`, '1.5', { title: 'an integer column that holds something else' }),
  ...samples('character,varchar,varying character,nchar,native character,nvarchar,text,clob', ...text),
  ...samples('uuid', `'123e4567-e89b-42d3-a456-426614174000'`, `''`, { ddl: 'varchar' }),
  ...samples('blob', `x'00fe'`, `x''`),
  ...samples('real,double,double precision,float', '0.30000000000000004', '1e999'),
  ...samples('numeric,decimal', '2.30', '7'),
  ...samples('boolean', '2', '0'),
  ...samples(
    'datetime',
    `'2024-03-10 02:30:00.123'`,
    `'1999-12-31T23:59:59Z'`,
    `'2024-02-29 23:59:59.007Z'`,
    `'2024-03-10T02:30:00.5Z'`,
    `'2024-03-10T02:30:00+05:30'`,
  ),
  ...samples('json', ...json),
  ...samples('jsonb', `jsonb(${json[0]})`, `jsonb(${json[1]})`, { noKey }),
];

export const samplesOf: Record<DatabaseName, Sample[]> = {
  postgres,
  mysql: mysqlFamily(false),
  mariadb: mysqlFamily(true),
  sqlite,
};
