import type { Condition, ConformanceOptions, NamedQueries, QueryDescription, Subject } from '@pluckmap/conformance';
import { asc, count, desc, eq, getTableColumns, gt, inArray, like, lt, or, sql } from 'drizzle-orm';
import { pluckMap } from '../../src/index.js';
import type { Driver } from './drivers.js';
import { dialects, fixtureLinks, fixtureTables } from './fixture-tables.js';
import { isVersion1, type Loose, schemaConfig } from './version.js';

export const lacks: ConformanceOptions['lacks'] = {
  'default scopes': "Drizzle's tables have none",
  ...(!isVersion1 && { 'many-to-many relations': 'Drizzle has them from 1.0' }),
};

const operators: Loose = { '=': eq, '<': lt, '>': gt, like, in: inArray };

/** The suite's view of Drizzle on a driver. */
export function connectWith(driver: Driver): ConformanceOptions['connect'] {
  return async (database, { poolSize }): Promise<Subject> => {
    const tables = fixtureTables(database.name);
    // 0.45 gives what mysql2 gives, which is a rounded number unless it is told otherwise.
    const options = database.name.startsWith('m') && !isVersion1 ? { supportBigNumbers: true } : {};
    const { db, connectionsInUse, close } = await driver(database, schemaConfig(tables, fixtureLinks), {
      poolSize,
      ...options,
    });
    return {
      pluckMap: (options) => pluckMap(db, options),
      models: tables,
      transforms: true,
      query(description, connection: Loose = db) {
        const { distinct, from } = description;
        const fields =
          distinct && Object.fromEntries(distinct.map((name) => [name.split('.')[1], columnOf(tables, name)]));
        return withClauses(
          (fields ? connection.selectDistinct(fields) : connection.select()).from(tables[from]),
          description,
          tables,
        );
      },
      scope: (description) => (builder: Loose) => withClauses(builder, description, tables),
      queries: namedQueries(db, tables, dialects[database.name].core),
      transaction: (work) =>
        db.resultKind === 'sync'
          ? inManualTransaction(db, () => work({ connection: db, execute: async (text) => db.run(sql.raw(text)) }))
          : db.transaction((tx: Loose) =>
              work({ connection: tx, execute: async (text) => (tx.run ?? tx.execute).call(tx, sql.raw(text)) }),
            ),
      connectionsInUse,
      close,
    };
  };
}

/** The `transaction` of a synchronous driver cannot wait for a promise. */
async function inManualTransaction<Result>(db: Loose, work: () => Promise<Result>): Promise<Result> {
  db.run(sql`begin`);
  try {
    const result = await work();
    db.run(sql`commit`);
    return result;
  } catch (error) {
    db.run(sql`rollback`);
    throw error;
  }
}

function columnOf(tables: Loose, name: string): Loose {
  const [table, column] = name.split('.');
  return tables[table][column];
}

function withClauses(builder: Loose, description: QueryDescription, tables: Loose): Loose {
  const { joins = [], where, orWhere, groupBy, orderBy, limit, offset } = description;
  const column = (name: string) => columnOf(tables, name);
  const condition = ([name, operator, value]: Condition) => operators[operator](column(name), value);
  for (const { kind, table, on } of joins) builder[`${kind}Join`](tables[table], eq(column(on[0]), column(on[1])));
  if (where) builder.where(orWhere ? or(condition(where), condition(orWhere)) : condition(where));
  if (groupBy) builder.groupBy(...groupBy.map(column));
  if (orderBy) builder.orderBy(...orderBy.map(([name, direction]) => (direction === 'asc' ? asc : desc)(column(name))));
  if (limit !== undefined) builder.limit(limit);
  if (offset !== undefined) builder.offset(offset);
  return builder;
}

function namedQueries(db: Loose, { author, book, account }: Loose, { alias }: Loose): NamedQueries {
  return {
    aliased() {
      const b = alias(book, 'b');
      return db.select().from(b).where(eq(b.author_id, 2)).orderBy(b.id);
    },
    orderedByAlias: () =>
      db
        .select({ id: book.id, brevity: sql`${0} - ${book.pages}`.as('brevity') })
        .from(book)
        .orderBy(({ brevity }: Loose) => brevity)
        .limit(3),
    orderedByExpression: () =>
      db.select().from(book).where(gt(book.pages, 200)).orderBy(sql`abs(${book.pages} - ${250})`).limit(3),
    having: () =>
      db
        .select(getTableColumns(author))
        .from(author)
        .innerJoin(book, eq(book.author_id, author.id))
        .groupBy(author.id)
        .having(gt(count(), 1))
        .orderBy(author.id),
    withCte() {
      const long = db
        .$with('long_book')
        .as(db.select({ author_id: book.author_id }).from(book).where(gt(book.pages, 300)));
      return db
        .with(long)
        .select()
        .from(author)
        .where(inArray(author.id, db.select().from(long)))
        .orderBy(author.id);
    },
    fromSubquery() {
      const long = db.select().from(book).where(gt(book.pages, 250)).as('book');
      return db.select().from(long).orderBy(long.id);
    },
    union() {
      const titles = () => db.select({ id: book.id, title: book.title }).from(book);
      return titles()
        .where(gt(book.pages, 300))
        .union(titles().where(eq(book.author_id, 2)))
        .orderBy(book.id);
    },
    locked: (connection: Loose) => connection.select().from(account).where(eq(account.id, 1)).for('update'),
  };
}
