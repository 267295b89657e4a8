import {
  type DatabaseName,
  type FixtureColumn,
  type FixtureRelation,
  type FixtureTable,
  fixtures,
} from '@pluckmap/conformance';
import { EntitySchema, type EntitySchemaColumnOptions, type EntitySchemaRelationOptions } from 'typeorm';

const transformer = <Stored, Value>(from: (stored: Stored) => Value, to: (value: Value) => unknown) => ({
  from: (stored: Stored | null) => (stored === null ? null : from(stored)),
  to: (value: Value | null) => (value === null ? null : to(value)),
});

const asBigint = transformer(BigInt, String);

function typeOf(column: FixtureColumn, database: DatabaseName): EntitySchemaColumnOptions {
  const { type, scale, caseInsensitive, members, transformer: own } = column;
  const [postgres, sqlite] = [database === 'postgres', database === 'sqlite'];
  if (members && !sqlite) return { type: 'enum', enum: [...members], enumName: 'grade' };
  if (own) return { type: Number, transformer: transformer(own.from, own.to) };
  switch (type) {
    case 'integer':
      return { type: Number };
    case 'float':
      return { type: 'double precision' };
    case 'bigint':
      return { type: 'bigint', transformer: asBigint };
    case 'decimal':
      return {
        type: 'decimal',
        scale,
        ...(sqlite && { transformer: transformer((n: number) => n.toFixed(scale), Number) }),
      };
    case 'text':
      return { type: postgres && caseInsensitive ? 'citext' : String };
    case 'uuid':
      return { type: postgres ? 'uuid' : 'varchar' };
    case 'boolean':
      return { type: Boolean };
    case 'date':
      return { type: 'date' };
    case 'timestamp': {
      // TypeORM reads SQLite's text as UTC only up to three decimals.
      const utc = transformer(
        (text: string) => new Date(`${text.replace(' ', 'T')}Z`),
        (date: Date) => date.toISOString().replace('T', ' ').slice(0, -1),
      );
      return sqlite ? { type: 'text', transformer: utc } : { type: Date };
    }
    case 'json':
      return { type: postgres ? 'jsonb' : 'json' };
    case 'binary':
      return { type: postgres ? 'bytea' : sqlite ? 'blob' : 'varbinary', ...(!postgres && !sqlite && { length: 300 }) };
  }
}

function columnOf(column: FixtureColumn, table: FixtureTable, database: DatabaseName): EntitySchemaColumnOptions {
  // better-sqlite3 rounds a large integer before any transformer sees it, so an application selects it as text.
  const exact = database === 'sqlite' &&
    column.name === 'a_bigint' && {
      type: 'text' as const,
      virtualProperty: true,
      query: (alias: string) => `cast(${alias}.${column.name} as text)`,
    };
  return {
    ...typeOf(column, database),
    ...exact,
    nullable: column.nullable,
    primary: table.primaryKey.includes(column.name),
    deleteDate: table.softDelete === column.name,
  };
}

function relationOf(relation: FixtureRelation, table: FixtureTable): EntitySchemaRelationOptions {
  const { kind, target, inverse, from, to, through } = relation;
  const pairs = (names: readonly string[], referenced: readonly string[]) =>
    names.map((name, index) => ({ name, referencedColumnName: referenced[index] }));
  const common = { target, inverseSide: inverse };
  if (kind === 'hasMany') return { ...common, type: 'one-to-many' };
  if (kind === 'hasOne') return { ...common, type: 'one-to-one' };
  if (through) {
    const joinTable = {
      name: through.table,
      joinColumns: pairs(through.from, from),
      inverseJoinColumns: pairs(through.to, to),
    };
    return { ...common, type: 'many-to-many', ...(through.owner && { joinTable }) };
  }
  const back = fixtures.find(({ name }) => name === target)?.relations.find(({ name }) => name === inverse);
  return {
    ...common,
    type: back?.kind === 'hasOne' ? 'one-to-one' : 'many-to-one',
    joinColumn: pairs(from, to),
    nullable: table.columns.some((column) => from.includes(column.name) && column.nullable),
  };
}

/** The suite's tables as entities, by name. TypeORM maps a table with no key as a view. */
export function fixtureEntities(database: DatabaseName): Record<string, EntitySchema> {
  const schemaOf = (table: FixtureTable) =>
    new EntitySchema({
      name: table.name,
      tableName: table.name,
      type: table.primaryKey.length > 0 ? 'regular' : 'view',
      columns: Object.fromEntries(table.columns.map((column) => [column.name, columnOf(column, table, database)])),
      relations: Object.fromEntries(table.relations.map((relation) => [relation.name, relationOf(relation, table)])),
    });
  return Object.fromEntries(fixtures.map((table) => [table.name, schemaOf(table)]));
}
