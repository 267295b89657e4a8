/** Every use of a member that TypeORM does not make public, or that differs between 0.3 and 1. */
import { UnsupportedError } from '@pluckmap/core';
import type {
  DataSource,
  EntityManager,
  EntityMetadata,
  ObjectLiteral,
  QueryRunner,
  Repository,
  SelectQueryBuilder,
} from 'typeorm';

export type Builder = SelectQueryBuilder<ObjectLiteral>;
export type Driver = DataSource['driver'];
export type ColumnMetadata = EntityMetadata['columns'][number];
export type RelationMetadata = EntityMetadata['relations'][number];
export type ExpressionMap = Builder['expressionMap'];
export type Join = ExpressionMap['joinAttributes'][number];
export type Selection = ExpressionMap['selects'][number];

interface BuilderInternals {
  readonly queryRunner?: QueryRunner;
  readonly expressionMap: ExpressionMap & { readonly nativeParameters?: object };
  createCteExpression(): string;
  createSelectExpression(): string;
  createJoinExpression(): string;
  createWhereExpression(): string;
  createHavingExpression(): string;
  createLockExpression(): string;
  buildEscapedEntityColumnSelects(alias: string, metadata: EntityMetadata): Selection[];
  findEntityColumnSelects(alias: string, metadata: EntityMetadata): Selection[];
  replacePropertyNamesForTheWholeQuery(statement: string): string;
}

const builderMethods = [
  'createCteExpression',
  'createSelectExpression',
  'createJoinExpression',
  'createWhereExpression',
  'createHavingExpression',
  'createLockExpression',
  'buildEscapedEntityColumnSelects',
  'findEntityColumnSelects',
  'replacePropertyNamesForTheWholeQuery',
] as const satisfies readonly (keyof BuilderInternals)[];

const checkedClasses = new WeakSet<object>();

function unexpected(member: string): UnsupportedError {
  return new UnsupportedError(
    `TypeORM's ${member} is not as expected. Install a version of TypeORM within the peer range of @pluckmap/adapter-typeorm.`,
  );
}

function internalsOf(builder: Builder): BuilderInternals {
  const internals = builder as unknown as BuilderInternals;
  if (!checkedClasses.has(builder.constructor)) {
    const missing = builderMethods.find((name) => typeof internals[name] !== 'function');
    if (missing) throw unexpected(`SelectQueryBuilder.${missing}`);
    checkedClasses.add(builder.constructor);
  }
  return internals;
}

/** TypeORM's own mark of a class, which holds across copies of the package where `instanceof` does not. */
function isMarked(value: unknown, mark: symbol): boolean {
  return typeof value === 'object' && value !== null && (value as ObjectLiteral)['@instanceof'] === mark;
}

const builderMark = Symbol.for('SelectQueryBuilder');
const dataSourceMark = Symbol.for('DataSource');
const managerMark = Symbol.for('EntityManager');
const sqljsManagerMark = Symbol.for('SqljsEntityManager');
const operatorMark = Symbol.for('FindOperator');
const equalMark = Symbol.for('EqualOperator');

export function isBuilder(value: unknown): value is Builder {
  return isMarked(value, builderMark);
}

export function isDataSource(value: unknown): value is DataSource {
  return isMarked(value, dataSourceMark);
}

export function isEntityManager(value: unknown): value is EntityManager {
  return isMarked(value, managerMark) || isMarked(value, sqljsManagerMark);
}

/** A repository has no mark, and `extend` makes one of a class of its own. */
export function isRepository(value: unknown): value is Repository<ObjectLiteral> {
  const repository = value as Partial<Repository<ObjectLiteral>> | null | undefined;
  return isEntityManager(repository?.manager) && repository?.target !== undefined;
}

export function isQueryRunner(value: unknown): value is QueryRunner {
  const runner = value as Partial<QueryRunner> | null | undefined;
  return typeof runner?.isTransactionActive === 'boolean' && typeof runner.connect === 'function';
}

export interface Operator {
  readonly type: string;
  readonly value: unknown;
  readonly child: Operator | undefined;
}

export function isOperator(value: unknown): value is Operator {
  return isMarked(value, operatorMark) || isMarked(value, equalMark);
}

/** TypeORM runs a column's transformer on a find operator in place, so it gets a copy. */
export function copyOperator(value: unknown): unknown {
  if (!isOperator(value)) return value;
  if (!('_value' in value)) throw unexpected('FindOperator');
  // In `In(param('ids'))`, TypeORM needs an array, and the parameter is the whole list.
  const given = value.type === 'in' && '~param' in Object(value._value) ? [value._value] : value._value;
  const operand = Array.isArray(given) ? given.map(copyOperator) : copyOperator(given);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { _value: operand });
}

/** TypeORM 0.3 calls it `connection`. */
export function dataSourceOf(owner: Builder | EntityManager | QueryRunner): DataSource {
  const { dataSource } = owner as { readonly dataSource?: DataSource };
  return dataSource ?? owner.connection;
}

export function runnerOf(builder: Builder): QueryRunner | undefined {
  return internalsOf(builder).queryRunner;
}

/** A builder's clauses without their keywords. They still hold property names and `:parameters`. */
export interface ClauseTexts {
  readonly with: string;
  readonly from: string;
  readonly where: string;
  readonly having: string;
  readonly lock: string;
}

/** Rendering changes the builder, so pass a copy. */
export function renderClauses(builder: Builder): ClauseTexts {
  const internals = internalsOf(builder);
  const { nativeParameters } = internals.expressionMap;
  if (nativeParameters && Object.keys(nativeParameters).length > 0) {
    throw new UnsupportedError('setNativeParameters() is not supported. Use setParameters().');
  }
  return {
    with: internals.createCteExpression(),
    from: renderSources(internals) + internals.createJoinExpression(),
    where: after(' WHERE ', internals.createWhereExpression()),
    having: after(' HAVING ', internals.createHavingExpression()),
    lock: internals.createLockExpression().trim(),
  };
}

export function renderJoins(builder: Builder): string {
  return internalsOf(builder).createJoinExpression();
}

/** TypeORM renders its sources only behind a select list, which is `*` while nothing is selected. */
function renderSources(internals: BuilderInternals): string {
  const map = internals.expressionMap;
  const { selects, selectDistinct, selectDistinctOn, maxExecutionTime } = map;
  Object.assign(map, { selects: [], selectDistinct: false, selectDistinctOn: [], maxExecutionTime: 0 });
  const text = internals.createSelectExpression();
  Object.assign(map, { selects, selectDistinct, selectDistinctOn, maxExecutionTime });
  return after('SELECT * FROM ', text);
}

function after(keyword: string, clause: string): string {
  if (clause !== '' && !clause.startsWith(keyword)) throw unexpected(`${keyword.trim()} clause`);
  return clause.slice(keyword.length);
}

/** The select list in TypeORM's order: each entity's columns, then whatever else was selected. */
export function renderSelections(builder: Builder): Selection[] {
  const internals = internalsOf(builder);
  const { mainAlias, joinAttributes, selects } = builder.expressionMap;
  const rendered: Selection[] = [];
  const expanded = new Set<Selection>();
  for (const alias of [mainAlias, ...joinAttributes.map((join) => join.alias)]) {
    if (alias?.hasMetadata) {
      rendered.push(...internals.buildEscapedEntityColumnSelects(alias.name, alias.metadata));
      for (const select of internals.findEntityColumnSelects(alias.name, alias.metadata)) expanded.add(select);
    } else if (alias && alias !== mainAlias) {
      const whole = selects.find(({ selection }) => selection === alias.name);
      if (whole) rendered.push({ selection: `${builder.escape(alias.name)}.*` });
      if (whole) expanded.add(whole);
    }
  }
  return [...rendered, ...selects.filter((select) => !expanded.has(select))];
}

// TypeORM finds a property name between spaces, and no statement can hold a NUL.
const separator = ' \0 ';

/** Turns each `alias.property` into its column. One pass serves all the texts, since TypeORM prepares each anew. */
export function resolveProperties(builder: Builder, texts: readonly string[]): string[] {
  const resolved = internalsOf(builder).replacePropertyNamesForTheWholeQuery(texts.join(separator)).split(separator);
  if (resolved.length !== texts.length) throw new UnsupportedError('The text of a query cannot hold a NUL character.');
  return resolved;
}

/** What the driver binds for one named parameter that is not a number. */
export function boundParameter(driver: Driver, value: unknown): unknown {
  // TypeORM 0.3 requires the third argument.
  const substitute: (sql: string, named: object, native: object) => [string, unknown[]] =
    driver.escapeQueryWithParameters;
  return substitute.call(driver, ':value', { value }, {})[1][0];
}

/** The options that the driver works with, defaults included. Which there are depends on the driver. */
export interface DriverOptions {
  readonly schema?: string;
  readonly entityPrefix?: string;
  readonly maxQueryExecutionTime?: number;
  readonly enableQueryTimeout?: boolean;
  readonly legacySpatialSupport?: boolean;
  readonly parseInt8?: boolean;
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
  readonly decimalNumbers?: boolean;
  readonly dateStrings?: boolean | readonly string[];
  readonly extra?: DriverOptions;
}

export function optionsOf(driver: Driver): DriverOptions {
  return driver.options as DriverOptions;
}

/** The one connection of a SQLite data source. */
export function sqliteDatabaseOf(driver: Driver): object {
  const { databaseConnection } = driver as { readonly databaseConnection?: object };
  if (!databaseConnection) throw unexpected('SQLite driver');
  return databaseConnection;
}

/** Has the pool close the runner's `pg` client, where `release` would let it be used again. */
export function discardPostgresClient(runner: QueryRunner): Promise<void> {
  const internals = runner as { releasePostgresConnection?(error: Error): Promise<void> };
  if (!internals.releasePostgresConnection) throw unexpected('PostgresQueryRunner');
  return internals.releasePostgresConnection(new Error('The connection is not fit for further use.'));
}
