import type { PluckMapOptions } from '@pluckmap/core';
import type { DatabaseName, TestDatabase } from '../servers/index.js';
import type { VariantName } from './topic.js';

/**
 * An adapter, as the suite sees it.
 *
 * @example
 * const options: ConformanceOptions = { name: 'Kysely', databases: ['postgres', 'sqlite'], connect };
 */
export interface ConformanceOptions {
  /** The name in the report, such as `'Knex'`. */
  readonly name: string;
  /** The databases that it supports. By default, all. The environment may narrow them further. */
  readonly databases?: readonly DatabaseName[];
  /** The strategies, and the run with no code generation. By default, all; `PLUCKMAP_ALL_VARIANTS=1` restores that. */
  readonly variants?: readonly VariantName[];
  /**
   * The databases whose URL asks for TLS, in the words of `pg` and `mysql2`. The server must confirm it. The
   * properties and the heavy cases run there both with and without.
   */
  readonly tls?: readonly DatabaseName[];
  /** What the ORM cannot express, each with the reason. The cases that need it are left out, and the report says so. */
  readonly lacks?: Readonly<Partial<Record<Feature, string>>>;
  /**
   * Opens the ORM on a database that already holds `fixtures`. The suite may hold several subjects open on one database.
   * It also kills their connections, so the pool and its connections need whatever error listeners the driver asks for.
   */
  connect(database: TestDatabase, options: { readonly poolSize: number }): Subject | Promise<Subject>;
}

/**
 * Something that not every ORM, or not every driver, has.
 *
 * @example
 * const lacks: Partial<Record<Feature, string>> = { 'row locks': 'The ORM has no FOR UPDATE' };
 */
export type Feature =
  /** `softDelete` in the fixtures. */
  | 'default scopes'
  /** `manyToMany` relations. Their junctions are models too, with relations of their own. */
  | 'many-to-many relations'
  /** A model for a table with no primary key. */
  | 'tables with no key'
  /** A root row for each row of a to-many join. An ORM that gives each entity once lacks it. */
  | 'repeated root rows'
  | 'common table expressions'
  | 'subquery sources'
  | 'set operations'
  | 'row locks'
  /** Seeing that a result has two columns of one name. An ORM that gives rows only as objects lacks it. */
  | 'repeated column names'
  /** `parse` in the results of a general lease, to read an undeclared type from JSON that the database built. */
  | 'column parsers'
  /** Stopping a statement in the server, which takes a driver that PluckMap knows. */
  | 'statement cancellation'
  /** Named statements on PostgreSQL, which take such a driver too. */
  | 'prepared statements'
  /** Settings that outlast a transaction, which a pooler in transaction mode does not keep. */
  | 'session state';

/**
 * An ORM that is connected to one database, with the fixtures as its models.
 *
 * @example
 * const subject: Subject = { pluckMap, models, query, scope, queries, transaction, connectionsInUse, close };
 */
export interface Subject {
  /** The adapter's `pluckMap`, on this connection. */
  pluckMap(options: PluckMapOptions): unknown;
  /** What `define` takes as the model of each table, by the table's name. */
  readonly models: Readonly<Record<string, unknown>>;
  /** The models apply the `transformer` of each column that has one. */
  readonly transforms?: boolean;
  /** The ORM's own query object, built on `connection` (a transaction's) when one is given. */
  query(description: QueryDescription, connection?: unknown): unknown;
  /**
   * A callback for a scope's `query`, which adds the described clauses to the builder that it gets. `from` is the
   * relation's target, and its columns must be qualified by the alias that the callback gets.
   */
  scope(description: QueryDescription): unknown;
  readonly queries: NamedQueries;
  /** Runs `work` in a transaction of the ORM's, which commits if it resolves and rolls back if it rejects. */
  transaction<Result>(work: (transaction: SubjectTransaction) => Promise<Result>): Promise<Result>;
  /** How many connections are out of the pool now. Always 0 where there is no pool. */
  connectionsInUse(): number;
  close(): Promise<void>;
}

/**
 * An open transaction of the ORM, as `Subject.transaction` hands it to a case.
 *
 * @example
 * const transaction: SubjectTransaction = { connection: trx, execute: async (statement) => trx.raw(statement) };
 */
export interface SubjectTransaction {
  /** What the run option `connection` takes. */
  readonly connection: unknown;
  /** Runs a statement that has no bound values and returns no rows. */
  execute(statement: string): Promise<unknown>;
}

/**
 * `table.column`. Each table of a query goes by its own name.
 *
 * @example
 * const column: QualifiedColumn = 'book.pages';
 */
export type QualifiedColumn = `${string}.${string}`;

/**
 * A comparison with a bound value. Only `in` takes an array.
 *
 * @example
 * const condition: Condition = ['book.pages', '>', 300];
 */
export type Condition = readonly [
  column: QualifiedColumn,
  operator: '=' | '<' | '>' | 'like' | 'in',
  value: string | number | readonly (string | number)[],
];

/**
 * An everyday query.
 *
 * @example
 * const longBooks: QueryDescription = { from: 'book', where: ['book.pages', '>', 300], limit: 2 };
 */
export interface QueryDescription {
  readonly from: string;
  /** `select distinct` of these columns. Otherwise the select list is the ORM's default. */
  readonly distinct?: readonly QualifiedColumn[];
  readonly joins?: readonly {
    readonly kind: 'inner' | 'left';
    readonly table: string;
    /** Two columns that must be equal. */
    readonly on: readonly [QualifiedColumn, QualifiedColumn];
  }[];
  readonly where?: Condition;
  /** An alternative to `where`. Use the ORM's `orWhere` if it has one, and add no parentheses. */
  readonly orWhere?: Condition;
  readonly groupBy?: readonly QualifiedColumn[];
  readonly orderBy?: readonly (readonly [column: QualifiedColumn, direction: 'asc' | 'desc'])[];
  /** Counted in SQL rows, as is `offset`, which never comes without it. */
  readonly limit?: number;
  readonly offset?: number;
}

/**
 * Queries that each ORM spells in its own way. Bind the numbers where the ORM can. One that is optional may be left out
 * along with the feature that it names.
 *
 * @example
 * const aliased: NamedQueries['aliased'] = () => knex('book as b').where('b.author_id', 2).orderBy('b.id');
 */
export interface NamedQueries {
  /** `select * from book as b where b.author_id = 2 order by b.id` */
  aliased(): unknown;
  /** `select id, 0 - pages as brevity from book order by brevity limit 3` */
  orderedByAlias(): unknown;
  /** `select * from book where pages > 200 order by abs(pages - 250) limit 3` */
  orderedByExpression(): unknown;
  /**
   * `select author.* from author join book on book.author_id = author.id
   * group by author.id having count(*) > 1 order by author.id`
   */
  having(): unknown;
  /**
   * 'common table expressions': `with long_book as (select author_id from book where pages > 300)
   * select * from author where id in (select author_id from long_book) order by id`
   */
  withCte?(): unknown;
  /** 'subquery sources': `select * from (select * from book where pages > 250) as book order by id` */
  fromSubquery?(): unknown;
  /**
   * 'set operations': `select id, title from book where pages > 300
   * union select id, title from book where author_id = 2 order by id`
   */
  union?(): unknown;
  /** 'row locks', never called on SQLite: `select * from account where id = 1 for update`, on a transaction. */
  locked?(connection: unknown): unknown;
}
