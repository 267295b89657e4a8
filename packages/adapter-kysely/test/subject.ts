import { type ConformanceOptions, fixtures, type Subject } from '@pluckmap/conformance';
import { sql } from 'kysely';
import { belongsTo, hasMany, hasOne, pluckMap, types } from '../src/index.js';
import { connect } from './connect.js';

const schema = {};
for (const { name, columns, primaryKey, relations, softDelete } of fixtures) {
  const table = { columns: {}, primaryKey, relations: {}, where: softDelete && { [softDelete]: null } };
  for (const column of columns) {
    const type = column.type === 'decimal' ? types.decimal(column.scale) : types[column.type]();
    table.columns[column.name] = column.nullable ? type.nullable() : type;
  }
  for (const { name, kind, target, from, to, through } of relations) {
    const junction = through && { table: through.table, from: through.from, to: through.to };
    table.relations[name] = { belongsTo, hasOne, hasMany, manyToMany: hasMany }[kind](target, {
      from,
      to,
      through: junction,
    });
  }
  schema[name] = table;
}

function withClauses(builder, { distinct, joins = [], where, orWhere, groupBy, orderBy = [], limit, offset }) {
  let query = distinct ? builder.select(distinct).distinct() : builder;
  for (const { kind, table, on } of joins) query = query[`${kind}Join`](table, ...on);
  if (where) query = query.where((eb) => (orWhere ? eb(...where).or(...orWhere) : eb(...where)));
  if (groupBy) query = query.groupBy(groupBy);
  for (const term of orderBy) query = query.orderBy(...term);
  if (limit !== undefined) query = query.limit(limit);
  return offset === undefined ? query : query.offset(offset);
}

/** The fixtures of the conformance suite, on a Kysely instance. */
export function subjectOf({ db, inUse }): Subject {
  const books = db.selectFrom('book');
  return {
    pluckMap: (options) => pluckMap(db, { schema, ...options }),
    models: Object.fromEntries(fixtures.map(({ name }) => [name, name])),
    query: (description, connection = db) => withClauses(connection.selectFrom(description.from), description),
    scope: (description) => (builder) => withClauses(builder, description),
    queries: {
      aliased: () => db.selectFrom('book as b').selectAll().where('b.author_id', '=', 2).orderBy('b.id'),
      orderedByAlias: () =>
        books
          .select(['id', sql`0 - pages`.as('brevity')])
          .orderBy('brevity')
          .limit(3),
      orderedByExpression: () => books.where('pages', '>', 200).orderBy(sql`abs(pages - ${250})`).limit(3),
      having: () =>
        db
          .selectFrom('author')
          .selectAll('author')
          .innerJoin('book', 'book.author_id', 'author.id')
          .groupBy('author.id')
          .having(db.fn.countAll(), '>', 1)
          .orderBy('author.id'),
      withCte: () =>
        db
          .with('long_book', () => books.select('author_id').where('pages', '>', 300))
          .selectFrom('author')
          .where('id', 'in', db.selectFrom('long_book').select('author_id'))
          .orderBy('id'),
      fromSubquery: () => db.selectFrom(books.selectAll().where('pages', '>', 250).as('book')).orderBy('id'),
      union: () =>
        books
          .select(['id', 'title'])
          .where('pages', '>', 300)
          .union(books.select(['id', 'title']).where('author_id', '=', 2))
          .orderBy('id'),
      locked: (trx) => trx.selectFrom('account').where('id', '=', 1).forUpdate(),
    },
    transaction: (work) =>
      db.transaction().execute((trx) => work({ connection: trx, execute: (text) => sql.raw(text).execute(trx) })),
    connectionsInUse: inUse,
    close: () => db.destroy(),
  };
}

export const kyselyConformance: ConformanceOptions = {
  name: 'Kysely',
  variants: ['auto'],
  connect: (database, { poolSize }) => subjectOf(connect(database, { poolSize, withClient: true })),
};
