import { type ConformanceOptions, type FixtureColumn, type FixtureTable, fixtures } from '@pluckmap/conformance';
import { belongsTo, defineSchema, hasMany, hasOne, pluckMap, types } from '../src/index.js';
import { connect } from './connect.js';

function typeOf({ type, scale, nullable, transformer }: FixtureColumn) {
  const stored = type === 'decimal' ? types.decimal(scale) : types[type]();
  const declared = transformer ? types.custom(types.integer(), transformer.from) : stored;
  return nullable ? declared.nullable() : declared;
}

function relationOf({ kind, target, from, to, through }) {
  if (kind === 'manyToMany') {
    return hasMany(target, { from, to, through: { table: through.table, from: through.from, to: through.to } });
  }
  return { hasMany, hasOne, belongsTo }[kind](target, { from, to });
}

function tableOf({ columns, primaryKey, relations, softDelete }: FixtureTable) {
  return {
    columns: Object.fromEntries(columns.map((column) => [column.name, typeOf(column)])),
    primaryKey,
    relations: Object.fromEntries(relations.map((relation) => [relation.name, relationOf(relation)])),
    where: softDelete && { [softDelete]: null },
  };
}

const schema = defineSchema(Object.fromEntries(fixtures.map((table) => [table.name, tableOf(table)])));

function addClauses(query, { distinct, joins = [], where, orWhere, groupBy, orderBy = [], limit, offset }) {
  if (distinct) query.distinct(...distinct);
  for (const { kind, table, on } of joins) query[`${kind}Join`](table, ...on);
  if (where) query.where(...where);
  if (orWhere) query.orWhere(...orWhere);
  if (groupBy) query.groupBy(...groupBy);
  for (const [column, direction] of orderBy) query.orderBy(column, direction);
  if (limit !== undefined) query.limit(limit);
  if (offset !== undefined) query.offset(offset);
  return query;
}

/** The fixtures of the conformance suite, on a Knex instance. */
export function subjectOf(knex) {
  return {
    pluckMap: (options) => pluckMap(knex, { schema, ...options }),
    models: Object.fromEntries(fixtures.map(({ name }) => [name, name])),
    transforms: true,
    query: (description, connection = knex) => addClauses(connection(description.from), description),
    scope: (description) => (query) => addClauses(query, description),
    queries: {
      aliased: () => knex('book as b').where('b.author_id', 2).orderBy('b.id'),
      orderedByAlias: () => knex('book').select('id', knex.raw('0 - pages as brevity')).orderBy('brevity').limit(3),
      orderedByExpression: () => knex('book').where('pages', '>', 200).orderByRaw('abs(pages - ?)', [250]).limit(3),
      having: () =>
        knex('author')
          .select('author.*')
          .join('book', 'book.author_id', 'author.id')
          .groupBy('author.id')
          .havingRaw('count(*) > ?', [1])
          .orderBy('author.id'),
      withCte: () =>
        knex
          .with('long_book', knex('book').select('author_id').where('pages', '>', 300))
          .from('author')
          .whereIn('id', knex('long_book').select('author_id'))
          .orderBy('id'),
      fromSubquery: () => knex.from(knex('book').where('pages', '>', 250).as('book')).orderBy('id'),
      union: () =>
        knex('book')
          .select('id', 'title')
          .where('pages', '>', 300)
          .union(knex('book').select('id', 'title').where('author_id', 2))
          .orderBy('id'),
      locked: (trx) => trx('account').where('id', 1).forUpdate(),
    },
    transaction: (work) => knex.transaction((trx) => work({ connection: trx, execute: async (sql) => trx.raw(sql) })),
    connectionsInUse: () => knex.client.pool.numUsed(),
    close: () => knex.destroy(),
  };
}

export const knexConformance: ConformanceOptions = {
  name: 'Knex',
  connect: (database, { poolSize }) =>
    subjectOf(connect(database, { pool: { min: 0, max: database.name === 'sqlite' ? 1 : poolSize } })),
};
