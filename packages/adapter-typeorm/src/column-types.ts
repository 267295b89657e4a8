import {
  type ColumnType,
  type Fragment,
  fragment,
  type OrmType,
  type Storage,
  storageOf,
  type ValueKind,
} from '@pluckmap/core/adapter';
import type { Dialect } from './dialect.js';
import { type ColumnMetadata, type Driver, optionsOf } from './internals.js';

/** What TypeORM gives for a type. It is `converted` when TypeORM does more than pass on the driver's value. */
interface Reading {
  readonly kind: ValueKind;
  readonly converted?: 'always' | 'unless of its kind';
}

type Readings = ReadonlyMap<unknown, Reading>;

function passed(kind: ValueKind, ...types: readonly unknown[]): [unknown, Reading][] {
  return types.map((type) => [type, { kind }]);
}

function converted(kind: ValueKind, ...types: readonly unknown[]): [unknown, Reading][] {
  return types.map((type) => [type, { kind, converted: 'always' }]);
}

function coerced(kind: ValueKind, ...types: readonly unknown[]): [unknown, Reading][] {
  return types.map((type) => [type, { kind, converted: 'unless of its kind' }]);
}

const everywhere = [
  ...coerced('integer', Number),
  ...coerced('boolean', Boolean),
  ...coerced('timestamp', Date),
  ...coerced('date', 'date'),
  ...converted('text', 'time'),
  ...converted('array', 'simple-array'),
  ...converted('json', 'simple-json'),
  ...passed('text', String, 'varchar', 'text'),
  ...passed('uuid', 'uuid'),
  ...passed('integer', 'int', 'integer', 'smallint'),
  ...passed('float', 'float', 'real', 'double precision'),
];

const readings: Readonly<Record<Dialect, Readings>> = {
  postgres: new Map([
    ...everywhere,
    ...passed('integer', 'int2', 'int4'),
    ...passed('float', 'float4', 'float8'),
    ...passed('decimal', 'bigint', 'int8', 'decimal', 'numeric'),
    ...passed('text', 'character varying', 'character', 'char', 'citext'),
    ...passed('boolean', 'bool', 'boolean'),
    ...passed('json', 'json', 'jsonb', 'geometry', 'geography'),
    ...passed('binary', 'bytea'),
    ...coerced('timestamp', 'timestamp', 'timestamptz', 'timestamp with time zone', 'timestamp without time zone'),
  ]),
  mysql: new Map([
    ...everywhere,
    ...passed('integer', 'tinyint', 'mediumint'),
    ...passed('float', 'double'),
    ...passed('decimal', 'bigint', 'decimal', 'dec', 'numeric', 'fixed'),
    ...passed('text', 'char', 'nchar', 'national char', 'nvarchar', 'national varchar'),
    ...passed('text', 'tinytext', 'mediumtext', 'longtext'),
    ...passed('binary', 'binary', 'varbinary', 'tinyblob', 'blob', 'mediumblob', 'longblob'),
    ...passed('timestamp', 'timestamp'),
    ...coerced('timestamp', 'datetime'),
    ...coerced('boolean', 'bool', 'boolean'),
    ...converted('json', 'json'),
    ...converted('array', 'set'),
  ]),
  sqlite: new Map([
    ...everywhere,
    ...passed('integer', 'tinyint', 'mediumint', 'bigint', 'unsigned big int', 'int2', 'int8'),
    ...passed('float', 'double', 'decimal', 'numeric'),
    ...passed('text', 'character', 'varying character', 'nchar', 'native character', 'nvarchar', 'clob'),
    ...passed('binary', 'blob'),
    ...coerced('timestamp', 'datetime'),
    ...coerced('boolean', 'boolean'),
    ...converted('json', 'json', 'jsonb'),
  ]),
};

const unknownReading: Reading = { kind: 'unknown', converted: 'always' };

/** Describes a column's values. TypeORM's own driver converts them, so a type that is not listed is only slower. */
export function columnTypeOf(column: ColumnMetadata, driver: Driver, dialect: Dialect): ColumnType {
  const stored = readingOf(column, driver, dialect);
  const { kind, converted } = column.transformer ? unknownReading : stored;
  const storage = storageOfColumn(column, driver, dialect);
  const hydrate = (value: unknown): unknown => driver.prepareHydratedValue(value, column);
  return {
    origin: 'orm',
    kind,
    storage,
    scale: kind === 'decimal' && storage === 'integer' ? 0 : (column.scale ?? undefined),
    sqlType: `${driver.normalizeType(column)}${column.unsigned ? ' unsigned' : ''}`.toLowerCase(),
    members: kind === 'text' ? column.enum?.map(String) : undefined,
    decode: converted === 'unless of its kind' ? skippingKind(kind, hydrate) : converted && hydrate,
    decodesNull: Boolean(column.transformer),
    driverKind: stored.kind,
    // TypeORM passes a column of the type Number through parseInt before its transformer.
    decodeMean:
      column.type === Number
        ? (mean) => driver.prepareHydratedValue(mean, Object.create(column, { type: { value: 'float' } }))
        : undefined,
    encode: (value) => driver.preparePersistentValue(value, column),
    transparent: converted !== 'always',
    parses: converted && parsingOf(kind, dialect),
  };
}

/** The drivers of the other databases make a `Date` themselves. */
function parsingOf(kind: ValueKind, dialect: Dialect): OrmType['parses'] {
  return kind === 'json' ? kind : kind === 'timestamp' && dialect === 'sqlite' ? 'timestamp(3)' : undefined;
}

function storageOfColumn(column: ColumnMetadata, driver: Driver, dialect: Dialect): Storage {
  if (dialect === 'mysql' && column.type === 'vector') return 'binary';
  return column.isArray && dialect === 'postgres' ? 'other' : storageOf(String(driver.normalizeType(column)));
}

/** TypeORM finds a column's conversion anew for each value, which costs more than the commonest ones do. */
function skippingKind(kind: ValueKind, hydrate: (value: unknown) => unknown): (value: unknown) => unknown {
  if (kind === 'integer') return (value) => (Number.isSafeInteger(value) ? value : hydrate(value));
  if (kind === 'boolean') return Boolean;
  if (kind === 'timestamp') return (value) => (value instanceof Date ? value : hydrate(value));
  return hydrate;
}

function readingOf(column: ColumnMetadata, driver: Driver, dialect: Dialect): Reading {
  // The Data API's drivers convert every value in their own way.
  if (driver.options.type.startsWith('aurora')) return unknownReading;
  if (column.isArray) {
    // TypeORM converts an array of Number or Boolean as if it were one.
    const isArray = dialect === 'postgres' && typeof column.type === 'string';
    return isArray ? { kind: 'array', converted: 'always' } : unknownReading;
  }
  if (column.type === 'enum' || column.type === 'simple-enum') {
    return column.enum?.every((member) => typeof member === 'string') ? { kind: 'text' } : unknownReading;
  }
  const kind = configuredKind(column, driver, dialect);
  return kind ? { kind } : (readings[dialect].get(column.type) ?? unknownReading);
}

/** The kind of a value that the data source's options change, and that TypeORM passes on. */
function configuredKind({ type }: ColumnMetadata, driver: Driver, dialect: Dialect): ValueKind | undefined {
  const options = { ...optionsOf(driver), ...optionsOf(driver).extra };
  if (dialect === 'postgres')
    return options.parseInt8 && (type === 'bigint' || type === 'int8') ? 'integer' : undefined;
  if (dialect !== 'mysql') return undefined;
  if (type === 'timestamp') return options.dateStrings ? 'unknown' : undefined;
  if (type === 'bigint') {
    if (options.supportBigNumbers === false) return 'integer';
    return options.bigNumberStrings === false ? 'unknown' : undefined;
  }
  return options.decimalNumbers && readings.mysql.get(type)?.kind === 'decimal' ? 'float' : undefined;
}

/** What TypeORM wraps around a column to select it. */
export function selectorOf(
  column: ColumnMetadata,
  driver: Driver,
  dialect: Dialect,
): ((column: Fragment) => Fragment) | undefined {
  if (dialect === 'sqlite') return column.type === 'jsonb' ? (sql) => fragment`json(${sql})` : undefined;
  if (!driver.spatialTypes.includes(column.type)) return undefined;
  if (dialect === 'postgres') {
    const precision = column.precision ? `, ${Number(column.precision)}` : '';
    return (sql) => fragment`ST_AsGeoJSON(${sql}${precision})::json`;
  }
  const asText = optionsOf(driver).legacySpatialSupport ? 'AsText' : 'ST_AsText';
  return (sql) => fragment`${asText}(${sql})`;
}
