import { driverType, fragment, type OrmExpression, selectItemOf } from '@pluckmap/core/adapter';
import { isBuilder, isRaw, type Raw } from '../internals.js';
import { splitAlias } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { rendering } from './renderer.js';

/** Translates `knex.raw`, `knex.ref` and a builder, which is a subquery of one value. */
export function translateExpression(catalog: Catalog, value: object): OrmExpression | undefined {
  if (!isRaw(value) && !isBuilder(value)) return undefined;
  const { client } = value;
  const written = rendering(catalog, client.queryBuilder(), (renderer) => renderer.value(value));
  const unknown = { type: driverType, nullable: true };
  const { sql, alias } = selectItemOf(written, catalog.dialect);
  if (isRaw(value)) return { ...unknown, sql, name: alias, ...columnOfRef(catalog, value) };
  const name = value._single.as;
  return { ...unknown, name, sql: name === undefined ? fragment`(${written})` : sql };
}

/** What the schema knows of `knex.ref('artist.name')`. It stays nullable, since the table may be joined from outside. */
function columnOfRef(catalog: Catalog, { ref, _schema: schema, _alias: alias }: Raw): Partial<OrmExpression> {
  if (typeof ref !== 'string') return {};
  const [name, inlineAlias] = splitAlias(ref);
  const [property = '', table = schema ?? undefined] = name.split('.').reverse();
  const column = catalog.tables
    .find(({ written }) => written?.split('.').at(-1) === table)
    ?.model.columns.get(property);
  return { name: alias ?? inlineAlias ?? property, ...(column && { type: column.type }) };
}
