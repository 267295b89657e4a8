import type { Condition, ConformanceOptions, QueryDescription, Subject, TestDatabase } from '@pluckmap/conformance';
import pg from 'pg';
import type { DataSource, EntityManager, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { pluckMap } from '../src/index.js';
import { dataSourceFor } from './connect.js';
import { fixtureEntities } from './fixture-entities.js';

type Builder = SelectQueryBuilder<ObjectLiteral>;

function withClauses(builder: Builder, description: QueryDescription, alias: string): Builder {
  const { from, distinct, joins = [], where, orWhere, groupBy = [], orderBy = [], limit, offset } = description;
  const named = (column: string) => (column.startsWith(`${from}.`) ? alias + column.slice(from.length) : column);
  const condition = ([column, operator, value]: Condition, name: string) =>
    [`${named(column)} ${operator} ${operator === 'in' ? `(:...${name})` : `:${name}`}`, { [name]: value }] as const;

  if (distinct) builder.select(distinct.map(named)).distinct();
  for (const { kind, table, on } of joins) builder[`${kind}Join`](table, table, on.map(named).join(' = '));
  if (where) builder.where(...condition(where, 'first'));
  if (orWhere) builder.orWhere(...condition(orWhere, 'second'));
  for (const column of groupBy) builder.addGroupBy(named(column));
  for (const [column, direction] of orderBy) builder.addOrderBy(named(column), direction === 'asc' ? 'ASC' : 'DESC');
  return builder.limit(limit).offset(offset);
}

/** Each reads a timestamp with no zone as UTC. */
const driverOptions = {
  postgres: {
    installExtensions: false,
    extra: {
      types: {
        getTypeParser: (oid: number) =>
          oid === pg.types.builtins.TIMESTAMP
            ? (text: string) => new Date(`${text.replace(' ', 'T')}Z`)
            : pg.types.getTypeParser(oid),
      },
    },
  },
  mysql: { timezone: 'Z', dateStrings: ['DATE'] },
  mariadb: { timezone: 'Z', dateStrings: ['DATE'] },
  sqlite: {},
};

export function connectionsInUse({ driver }: DataSource): number {
  const { master, pool } = driver as ObjectLiteral;
  if (master) return master.totalCount - master.idleCount;
  return pool ? pool._allConnections.length - pool._freeConnections.length : 0;
}

async function typeormSubject(database: TestDatabase, poolSize: number): Promise<Subject> {
  const models = fixtureEntities(database.name);
  const options = { entities: Object.values(models), poolSize, ...driverOptions[database.name] };
  const dataSource = await dataSourceFor(database, options).initialize();
  const from = (table: string, alias = table, connection?: unknown): Builder =>
    ((connection as EntityManager | undefined) ?? dataSource.manager).createQueryBuilder(table, alias);

  return {
    pluckMap: (pluckMapOptions) => pluckMap(dataSource, pluckMapOptions),
    models,
    transforms: true,
    query: (description, connection) =>
      withClauses(from(description.from, description.from, connection), description, description.from),
    scope: (description) => (builder: Builder, alias: string) => withClauses(builder, description, alias),
    queries: {
      aliased: () => from('book', 'b').where('b.author_id = :id', { id: 2 }).orderBy('b.id'),
      orderedByAlias: () =>
        from('book')
          .select('book.id')
          .addSelect(':zero - book.pages', 'brevity')
          .setParameter('zero', 0)
          .orderBy('brevity')
          .limit(3),
      orderedByExpression: () =>
        from('book')
          .where('book.pages > :least', { least: 200, ideal: 250 })
          .orderBy('abs(book.pages - :ideal)')
          .limit(3),
      having: () =>
        from('author')
          .innerJoin('author.books', 'book')
          .groupBy('author.id')
          .having('count(*) > :n', { n: 1 })
          .orderBy('author.id'),
      withCte: () =>
        from('author')
          .addCommonTableExpression(
            from('book').select('book.author_id', 'author_id').where('book.pages > :pages', { pages: 300 }),
            'long_book',
          )
          .where('author.id in (select author_id from long_book)')
          .orderBy('author.id'),
      fromSubquery: () =>
        dataSource
          .createQueryBuilder()
          .from((inner) => inner.from('book', 'book').where('book.pages > :pages', { pages: 250 }), 'book')
          .orderBy('id'),
      locked: (connection) => from('account', 'account', connection).where({ id: 1 }).setLock('pessimistic_write'),
    },
    transaction: (work) =>
      dataSource.transaction((manager) => work({ connection: manager, execute: (sql) => manager.query(sql) })),
    connectionsInUse: () => connectionsInUse(dataSource),
    close: () => dataSource.destroy(),
  };
}

export const typeormConformance: ConformanceOptions = {
  name: 'TypeORM',
  lacks: {
    'repeated root rows': 'getMany() gives each entity once',
    'set operations': 'its query builder has no union',
  },
  connect: (database, { poolSize }) => typeormSubject(database, poolSize),
};
