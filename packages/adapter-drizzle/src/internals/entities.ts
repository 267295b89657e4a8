import { UnsupportedError } from '@pluckmap/core';
import type {
  Database,
  Dialect,
  DrizzleColumn,
  Fields,
  Select,
  SelectConfig,
  Session,
  Source,
  SqlNode,
  SubqueryNode,
} from './objects.js';

const entityKind = Symbol.for('drizzle:entityKind');
const tableName = Symbol.for('drizzle:Name');
const tableOriginalName = Symbol.for('drizzle:OriginalName');
const tableSchema = Symbol.for('drizzle:Schema');
const tableColumns = Symbol.for('drizzle:Columns');
const extraConfigBuilder = Symbol.for('drizzle:ExtraConfigBuilder');
const extraConfigColumns = Symbol.for('drizzle:ExtraConfigColumns');
const originalColumn = Symbol.for('drizzle:OriginalColumn');
const viewConfig = Symbol.for('drizzle:ViewBaseConfig');

const noKinds: readonly string[] = [];
const kindsByPrototype = new WeakMap<object, readonly string[]>();

/** The names of a value's Drizzle classes, its own first. Unlike `instanceof`, they hold across copies of the package. */
export function kindsOf(value: unknown): readonly string[] {
  const prototype: object | null = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : null;
  if (prototype === null) return noKinds;
  let kinds = kindsByPrototype.get(prototype);
  if (kinds === undefined) {
    const found: string[] = [];
    for (let type: unknown = prototype.constructor; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
      if (Object.hasOwn(type, entityKind)) found.push(Reflect.get(type, entityKind));
    }
    kinds = found;
    kindsByPrototype.set(prototype, kinds);
  }
  return kinds;
}

/** The most basic Drizzle class of a value, such as `'Column'`, `'Table'` or `'SQL'`. */
export function kindOf(value: unknown): string | undefined {
  const kinds = kindsOf(value);
  return kinds[kinds.length - 1];
}

export function isColumn(value: unknown): value is DrizzleColumn {
  return kindOf(value) === 'Column';
}

export function isSource(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === 'Table' || kind === 'View' || kind === 'Subquery';
}

export function isDatabase(value: unknown): value is Database {
  const candidate = value as Partial<Database> | null | undefined;
  return typeof candidate?.select === 'function' && isSession(candidate.session);
}

export function isSession(value: unknown): value is Session {
  return kindOf(value)?.endsWith('Session') === true;
}

/** The value as a select query, if it is one. */
export function asSelect(value: unknown): Select | undefined {
  if (kindOf(value) !== 'TypedQueryBuilder') return undefined;
  const { config } = value as Partial<Select>;
  if (!config?.table || !config.fields || !Array.isArray(config.setOperators)) throw unexpected('a select query');
  return value as Select;
}

export function unexpected(what: string): UnsupportedError {
  return new UnsupportedError(
    `This version of Drizzle does not lay out ${what} as PluckMap expects. Use drizzle-orm 0.45 or 1.0, or update PluckMap.`,
  );
}

/** An alias is a proxy that traps only reads, so a property's descriptor shows what lies behind it. */
function behindAlias<T>(value: object, key: PropertyKey): T {
  const descriptor = Object.getOwnPropertyDescriptor(value, key);
  if (descriptor === undefined) throw unexpected('a table, view or column');
  return descriptor.value;
}

interface ViewConfig {
  readonly name: string;
  readonly originalName: string;
  readonly schema: string | undefined;
  readonly selectedFields: Fields;
}

/** A source's own select list. It is one object under every alias, and so identifies the source. */
export function fieldsOf(source: Source): Fields {
  switch (kindOf(source)) {
    case 'Table':
      return behindAlias(source, tableColumns);
    case 'View':
      return behindAlias<ViewConfig>(source, viewConfig).selectedFields;
    default:
      return subqueryOf(source).selectedFields;
  }
}

/** An object that stands for the source, whatever its alias. */
export function identityOf(source: Source): object {
  const kind = kindOf(source);
  return behindAlias(source, kind === 'Table' ? tableColumns : kind === 'View' ? viewConfig : '_');
}

/** A subquery's parts, without the proxies that Drizzle puts around each read of them. */
export function subqueryOf(source: Source): SubqueryNode['_'] {
  return behindAlias(source, '_');
}

/** The name of a table or view in the database, schema first. */
export function qualifiedNameOf(source: Source): readonly string[] {
  const { schema, originalName } =
    kindOf(source) === 'View'
      ? behindAlias<ViewConfig>(source, viewConfig)
      : {
          schema: behindAlias<string | undefined>(source, tableSchema),
          originalName: behindAlias<string>(source, tableOriginalName),
        };
  return schema === undefined ? [originalName] : [schema, originalName];
}

/** The name that a source goes by in a query. */
export function aliasOf(source: Source): string {
  const name: string | undefined = Reflect.get(source, tableName);
  if (name !== undefined) return name;
  return kindOf(source) === 'View' ? (Reflect.get(source, viewConfig) as ViewConfig).name : subqueryOf(source).alias;
}

/** A column as its table declares it, whatever alias, view or subquery it was reached through. */
export function originOf(column: DrizzleColumn): { readonly property: string; readonly column: DrizzleColumn } {
  const config = behindAlias(column, 'config');
  const columns = fieldsOf(behindAlias(column, 'table')) as Readonly<Record<string, DrizzleColumn>>;
  const found = Object.entries(columns).find(([, candidate]) => behindAlias(candidate, 'config') === config);
  if (!found) throw unexpected('a column');
  return { property: found[0], column: found[1] };
}

export interface Field {
  /** Its key in the select list, dotted where the list is nested. */
  readonly path: string;
  /** A column, SQL with or without an alias, or a subquery. */
  readonly value: object;
}

/** The members of a select list, in order. With `declared`, as they were written and not as outer queries see them. */
export function flatten(fields: Fields, declared: boolean, prefix = ''): Field[] {
  return Object.keys(fields).flatMap((key) => {
    const written = behindAlias<object>(fields, key);
    const value = declared || kindOf(written) === 'SQL' ? written : (fields[key] as object);
    const kind = kindOf(value);
    if (kind !== undefined && kind !== 'Table') return [{ path: prefix + key, value }];
    return flatten(kind ? Reflect.get(value, tableColumns) : value, declared, `${prefix}${key}.`);
  });
}

/** The column behind one that 1.0 has renamed with `.as()`. */
export function beforeRenaming(column: DrizzleColumn): DrizzleColumn {
  if (!column.isAlias) return column;
  const original: (() => DrizzleColumn) | undefined = Reflect.get(column, originalColumn);
  if (!original) throw unexpected('a renamed column');
  return original.call(column);
}

/** Whether a column's `mapFromDriverValue` can change a value. */
export function mapsValues(column: DrizzleColumn): boolean {
  const { mapFromDriverValue } = column;
  if (mapFromDriverValue.isNoop) return false;
  if ('mapFrom' in column) return column.mapFrom !== undefined;
  return mapFromDriverValue !== Reflect.get(basePrototypeOf(column), 'mapFromDriverValue');
}

function basePrototypeOf(value: object): object {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? value : basePrototypeOf(prototype);
}

export function nameOf(column: DrizzleColumn, dialect: Dialect): string {
  return dialect.casing ? dialect.casing.getColumnCasing(column) : column.name;
}

/** The columns of each primary key or unique constraint that a table declares after its columns. */
export function constraintsOf(table: Source, kind: 'PrimaryKey' | 'UniqueConstraint'): (readonly string[])[] {
  const declare: ((columns: unknown) => object) | undefined = Reflect.get(table, extraConfigBuilder);
  if (!declare) return [];
  const columns = Object.entries(fieldsOf(table) as Readonly<Record<string, DrizzleColumn>>);
  const propertyOf = ({ name }: DrizzleColumn): string => {
    const found = columns.find(([, column]) => column.name === name);
    if (!found) throw unexpected('a constraint');
    return found[0];
  };
  return Object.values(declare(Reflect.get(table, extraConfigColumns)))
    .flat()
    .filter((builder) => kindOf(builder)?.endsWith(`${kind}Builder`))
    .map((builder: { readonly columns: readonly DrizzleColumn[] }) => builder.columns.map(propertyOf));
}

interface ForeignKey {
  reference(): { readonly columns: readonly DrizzleColumn[]; readonly foreignTable: Source };
}

/** Whether the table declares a foreign key from exactly these properties to `target`. */
export function hasForeignKey(table: Source, properties: readonly string[], target: Source): boolean {
  const inline = Object.getOwnPropertySymbols(table).find(({ description }) =>
    description?.endsWith('InlineForeignKeys'),
  );
  const declare: ((columns: unknown) => object) | undefined = Reflect.get(table, extraConfigBuilder);
  const extra = Object.values(declare?.(Reflect.get(table, extraConfigColumns)) ?? {}).flat();
  const keys: ForeignKey[] = [
    ...(inline ? Reflect.get(table, inline) : []),
    ...extra.filter((builder) => kindOf(builder)?.endsWith('ForeignKeyBuilder')),
  ];
  const fields = fieldsOf(table) as Readonly<Record<string, DrizzleColumn>>;
  const names = properties.map((property) => fields[property]?.name);
  return keys.some((key) => {
    const { columns, foreignTable } = key.reference();
    const isSame = columns.length === names.length && columns.every(({ name }) => names.includes(name));
    return isSame && identityOf(foreignTable) === identityOf(target);
  });
}

/** New SQL of the same copy of Drizzle as `like`. */
export function sqlLike(like: SqlNode, chunks: readonly unknown[], inline = false): SqlNode {
  // `like` may be of a subclass, as `$count` is.
  const node = new (basePrototypeOf(like).constructor as new (chunks: readonly unknown[]) => SqlNode)(chunks);
  return Object.assign(node, { shouldInlineParams: inline });
}

/** The SQL of a query under another configuration. Drizzle caches into the configuration, so this takes a copy. */
export function sqlWith(query: Select, changes: Partial<SelectConfig>): SqlNode {
  const copy: Select = Object.create(query, { config: { value: { ...query.config, ...changes } } });
  return copy.getSQL();
}
