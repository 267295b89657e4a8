import { didYouMean } from '../base/nearest-name.js';
import { DefinitionError } from '../errors.js';
import type { Sql } from '../shape/sql.js';
import type { Key, RelationDefinition, Schema, TableDefinition } from './definition.js';

const tableOptions = ['table', 'columns', 'columnNames', 'primaryKey', 'relations', 'where'];
const relationOptions = ['kind', 'target', 'from', 'to', 'through'];
const junctionOptions = ['table', 'from', 'to'];

export function namesOf(key: Key | undefined): readonly string[] {
  return typeof key === 'string' ? [key] : (key ?? []);
}

/** Throws a `DefinitionError` whose path is the place of the first fault, such as `schema.album.primaryKey`. */
export function checkSchema(schema: Schema): void {
  if (schema instanceof Promise) throw fault('schema', 'This is a promise. Await it.');
  checkObject('schema', schema, 'an object of tables');
  // Relations are checked against the columns of other tables, so those come first.
  for (const [key, table] of Object.entries(schema)) checkTable(key, table);
  for (const [key, table] of Object.entries(schema)) {
    for (const [name, relation] of Object.entries(table.relations ?? {})) checkRelation(schema, key, name, relation);
  }
}

function checkTable(key: string, table: TableDefinition): void {
  const path = `schema.${key}`;
  checkObject(path, table, 'a table, such as { columns: { id: types.integer() } }');
  checkOptions(path, table, tableOptions);
  if (table.table !== undefined) {
    for (const name of isEmptyList(table.table) ? [''] : [table.table].flat()) checkName(`${path}.table`, name);
  }
  checkObject(`${path}.columns`, table.columns, 'an object of types, such as { id: types.integer() }');
  if (Object.keys(table.columns).length === 0) throw fault(`${path}.columns`, 'A table needs at least one column.');
  for (const [name, type] of Object.entries(table.columns)) {
    if (typeof type?.nullable === 'function') continue;
    const hint = typeof type === 'function' ? ' This is a function: call it.' : '';
    throw fault(`${path}.columns.${name}`, `Expected a type, such as types.text().${hint}`);
  }
  for (const [name, exact] of Object.entries(table.columnNames ?? {})) {
    checkKey(`${path}.columnNames`, name, key, table);
    if (typeof exact !== 'string') throw fault(`${path}.columnNames.${name}`, 'Expected the name of a column.');
  }
  if (table.primaryKey !== undefined && !isEmptyList(table.primaryKey)) {
    checkKey(`${path}.primaryKey`, table.primaryKey, key, table);
  }
  if (table.relations !== undefined) checkObject(`${path}.relations`, table.relations, 'an object of relations');
  if (table.where !== undefined) checkWhere(`${path}.where`, key, table);
}

function checkWhere(path: string, key: string, table: TableDefinition): void {
  const { where } = table;
  if (typeof where === 'function' || (typeof where === 'object' && where !== null && isSql(where))) return;
  checkObject(path, where, 'a callback that returns sql`…`, a sql`…` fragment, or an object of column values');
  for (const [name, value] of Object.entries(where ?? {})) {
    checkKey(path, name, key, table);
    if ([value].flat().includes(undefined))
      throw fault(`${path}.${name}`, 'The value is undefined. For NULL, use null.');
  }
}

export function isSql(value: object): value is Sql {
  return 'returns' in value && typeof value.returns === 'function';
}

function checkRelation(schema: Schema, key: string, name: string, relation: RelationDefinition): void {
  const path = `schema.${key}.relations.${name}`;
  const table = schema[key] as TableDefinition;
  if (!['hasMany', 'hasOne', 'belongsTo'].includes(relation?.kind)) {
    throw fault(path, 'Expected hasMany(…), hasOne(…) or belongsTo(…).');
  }
  checkOptions(path, relation, relationOptions);
  if (Object.hasOwn(table.columns, name)) throw fault(path, `${key} has a column of this name. Rename the relation.`);
  checkName(path, relation.target);
  if (!Object.hasOwn(schema, relation.target)) {
    const hint = didYouMean(relation.target, Object.keys(schema));
    throw fault(path, `The schema has no table "${relation.target}".${hint}`);
  }
  checkKey(`${path}.from`, relation.from, key, table);
  checkKey(`${path}.to`, relation.to, relation.target, schema[relation.target]);

  const { through } = relation;
  if (through === undefined) {
    checkPairs(path, ['from', relation.from], ['to', relation.to]);
    return;
  }
  if (relation.kind === 'belongsTo') throw fault(path, 'belongsTo takes no junction table. Use hasOne.');
  checkObject(`${path}.through`, through, 'a junction: { table, from, to }');
  checkOptions(`${path}.through`, through, junctionOptions);
  checkName(`${path}.through.table`, through.table);
  const junction = Object.hasOwn(schema, through.table) ? schema[through.table] : undefined;
  checkKey(`${path}.through.from`, through.from, through.table, junction);
  checkKey(`${path}.through.to`, through.to, through.table, junction);
  checkPairs(path, ['from', relation.from], ['through.from', through.from]);
  checkPairs(path, ['to', relation.to], ['through.to', through.to]);
}

/** `table` is missing for a junction that the schema leaves out. */
function checkKey(path: string, key: Key, tableKey: string, table: TableDefinition | undefined): void {
  const names: readonly unknown[] = Array.isArray(key) ? key : [key];
  if (names.length === 0 || names.some((name) => typeof name !== 'string')) {
    throw fault(path, 'Expected the name of a column, or an array of names.');
  }
  for (const [index, name] of namesOf(key).entries()) {
    if (names.indexOf(name) !== index) throw fault(path, `"${name}" is listed twice.`);
    if (table === undefined || Object.hasOwn(table.columns, name)) continue;
    throw fault(path, `${tableKey} has no column "${name}".${didYouMean(name, Object.keys(table.columns))}`);
  }
}

function checkPairs(path: string, ...sides: readonly [readonly [string, Key], readonly [string, Key]]): void {
  const [left, right] = sides.map(([, key]) => namesOf(key).length);
  if (left === right) return;
  throw fault(path, `"${sides[0][0]}" and "${sides[1][0]}" must name as many columns, but name ${left} and ${right}.`);
}

function checkOptions(path: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw fault(path, `There is no option "${unknown}".${didYouMean(unknown, known)}`);
}

function checkObject(path: string, value: unknown, expected: string): void {
  if (Object.prototype.toString.call(value) !== '[object Object]') throw fault(path, `Expected ${expected}.`);
}

function checkName(path: string, name: unknown): void {
  if (typeof name !== 'string' || name === '') throw fault(path, 'Expected the name of a table.');
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function fault(path: string, message: string): DefinitionError {
  return new DefinitionError(message, { path });
}
