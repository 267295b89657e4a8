import { UnsupportedError } from '@pluckmap/core';
import { driverType, type OrmType, type Storage, storageOf, type ValueKind } from '@pluckmap/core/adapter';
import { withExactIntegers } from './exact-integers.js';
import {
  type Database,
  type Dialect,
  type DrizzleColumn,
  type Encoder,
  isColumn,
  kindOf,
  mapsValues,
  type SqlNode,
  sqlLike,
} from './internals/index.js';

type Convert = (value: unknown) => unknown;

/** Where a value of each kind is stored when Drizzle's own columns hand it on as the driver gave it. */
const plainStorage: Partial<Readonly<Record<ValueKind, readonly Storage[]>>> = {
  integer: ['integer'],
  float: ['float'],
  bigint: ['integer'],
  decimal: ['decimal'],
  text: ['text', 'enum', 'other'],
  uuid: ['other'],
  boolean: ['other'],
  date: ['temporal'],
};

/** The conversions that leave a value of their own type as it is. */
const idempotent = new Map<unknown, readonly ValueKind[]>([
  [Number, ['float', 'integer']],
  [String, ['text', 'decimal']],
  [BigInt, ['bigint']],
  [Boolean, ['boolean']],
]);

export function typeOfColumn(column: DrizzleColumn, database: Database): OrmType {
  return withExactIntegers(describe(column, database.dialect), database);
}

function describe(column: DrizzleColumn, dialect: Dialect): OrmType {
  const member = memberTypeOf(column);
  const decode = decoderOf(column, dialect);
  const encode = (value: unknown): unknown => encodeConstant(column, dialect, value);
  // In 0.45, which has no codecs, `dimensions` is the length of a vector.
  if (column.dimensions && dialect.codecs) {
    let element = member;
    for (let depth = 1; depth < column.dimensions; depth++) element = arrayOf(element);
    return { ...arrayOf(element), decode, encode };
  }
  const transparent = decode === undefined || isTransparent(column, member, dialect);
  return { ...member, decode, encode, transparent, parses: decode && parsingOf(column, dialect) };
}

/** Drizzle's own columns that parse text. Those of 1.0 do it with a codec, which an application can replace. */
const parsingColumns: Readonly<Record<string, OrmType['parses']>> = {
  PgTimestamp: 'timestamp',
  MySqlTimestamp: 'timestamp',
  MySqlDateTime: 'timestamp',
  PgJson: 'json',
  PgJsonb: 'json',
  SQLiteTextJson: 'json',
};

const parsingCodecs = [
  /^\((\w+)\)=>newDate\(\1(\+"\+0000"|\.replace\("","T"\)\+"Z")?\)$/,
  /^functionparse\(\)\{\[nativecode\]\}$/,
];

function parsingOf(column: DrizzleColumn, { codecs }: Dialect): OrmType['parses'] {
  const source = String(codecs?.get(column, 'normalize')).replace(/\s|\/\* @__PURE__ \*\//g, '');
  if (codecs && (mapsValues(column) || !parsingCodecs.some((pattern) => pattern.test(source)))) return undefined;
  return column.getSQLType().endsWith('with time zone') && column.columnType === 'PgTimestamp'
    ? 'timestamptz'
    : parsingColumns[column.columnType];
}

/** The type of an expression, from what `mapWith` was given. */
export function typeOfExpression(node: SqlNode, database: Database): OrmType {
  const { decoder } = node;
  // The expression's SQL type need not be the column's, so nothing may be assumed of what the server sends.
  if (isColumn(decoder))
    return { ...typeOfColumn(decoder, database), storage: 'other', sqlType: undefined, transparent: false };
  if (decoder === sqlLike(node, []).decoder) return driverType;
  const kind = idempotent.get(decoder.mapFromDriverValue)?.[0] ?? 'unknown';
  const decode = (value: unknown): unknown => decoder.mapFromDriverValue(value);
  return withExactIntegers({ origin: 'orm', kind, storage: 'other', decode }, database);
}

/** What the driver takes for a value that is compared with a column. A custom type may answer with SQL. */
export function encodeWith(encoder: Encoder, dialect: Dialect, value: unknown): unknown {
  if (value === null) return null;
  const mapped = encoder.mapToDriverValue(value);
  if (!dialect.codecs || !isColumn(encoder) || kindOf(mapped) === 'SQL') return mapped;
  return dialect.codecs.apply(encoder, 'normalizeParam', mapped);
}

/** As `encodeWith`, where the value must stay one bound value. */
export function encodeConstant(encoder: Encoder, dialect: Dialect, value: unknown): unknown {
  const encoded = encodeWith(encoder, dialect, value);
  if (kindOf(encoded) !== 'SQL') return encoded;
  throw new UnsupportedError(
    "A custom type whose toDriver returns SQL cannot encode a parameter or a mapping's constant. Write that SQL around the value in a where.",
  );
}

function arrayOf(element: OrmType): OrmType {
  return { origin: 'orm', kind: 'array', storage: 'other', element };
}

/** The facts about a column's values; for an array of 1.0, about its members. */
function memberTypeOf(column: DrizzleColumn): OrmType {
  if (column.baseColumn) return arrayOf(memberTypeOf(column.baseColumn));
  // The SQL type of a PostgreSQL enum is a name of the user's choosing.
  const storage = column.columnType.startsWith('PgEnum') ? 'enum' : storageOf(column.getSQLType());
  const kind = kindOfColumn(column, storage);
  if (kind === 'array') return arrayOf({ origin: 'orm', kind: 'float', storage: 'float' });
  return {
    origin: 'orm',
    kind,
    storage,
    scale: storage === 'decimal' ? column.scale : undefined,
    sqlType: storage === 'enum' ? 'enum' : column.getSQLType().toLowerCase(),
    members: column.enumValues,
  };
}

function kindOfColumn({ dataType, columnType }: DrizzleColumn, storage: Storage): ValueKind {
  const [type, detail] = dataType.split(' ');
  switch (type === 'object' ? detail : type) {
    case 'number':
      return storage === 'integer' || columnType === 'MySqlYear' ? 'integer' : 'float';
    case 'string':
      if (storage === 'decimal' || storage === 'integer') return 'decimal';
      if (columnType === 'PgUUID') return 'uuid';
      return columnType.endsWith('DateString') ? 'date' : 'text';
    case 'bigint':
      return 'bigint';
    case 'boolean':
      return 'boolean';
    case 'date':
      return 'timestamp';
    case 'buffer':
      return 'binary';
    case 'array':
      return 'array';
    case 'json':
    case 'point':
    case 'line':
    case 'geometry':
      return 'json';
    default:
      return 'unknown';
  }
}

function decoderOf(column: DrizzleColumn, dialect: Dialect): Convert | undefined {
  const normalize = dialect.codecs?.get(column, 'normalize');
  const { dimensions } = column;
  if (!mapsValues(column)) return normalize && ((value) => normalize(value, dimensions));
  if (!normalize) return (value) => column.mapFromDriverValue(value);
  return (value) => column.mapFromDriverValue(normalize(value, dimensions));
}

function isTransparent(column: DrizzleColumn, { kind, storage }: OrmType, dialect: Dialect): boolean {
  if (!plainStorage[kind]?.includes(storage) && !/(Timestamp|DateTime)String$/.test(column.columnType)) return false;
  if (!dialect.codecs) return true;
  // An application can replace any codec, so only the ones that are known to be harmless count.
  return !mapsValues(column) && idempotent.get(dialect.codecs.get(column, 'normalize'))?.includes(kind) === true;
}
