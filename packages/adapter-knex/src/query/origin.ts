import { WrongModelError } from '@pluckmap/core';
import type { Model } from '@pluckmap/core/adapter';
import { type Builder, builderOf, clausesOf, type With } from '../internals.js';
import { databaseName } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { referencesOf, type TableReference } from './table-reference.js';

/**
 * Checks that a query reads the model's table, looking through subqueries, CTEs and set operations. Says whether all of
 * its rows come from there, and so have passed the default scope.
 */
export function checkOrigin(catalog: Catalog, builder: Builder, model: Model, isDirect: boolean): boolean {
  const table = catalog.tableOf(model);
  if (table === undefined) return false;
  const origins = originsOf(builder, [], !isDirect);
  const isModel = (path: Origin): boolean => path !== undefined && catalog.isAt(table, path);
  const paths = origins.flat();
  const isScoped = origins.every((branch) => branch.some(isModel));
  const namesake = isScoped ? undefined : paths.find((path) => path?.at(-1) === table.path.at(-1) && !isModel(path));
  if (namesake) {
    throw new WrongModelError(
      `The query reads ${namesake.join('.')}, and the presenter is for ${table.path.join('.')}. ` +
        "Give the table's full name in defineSchema, or call withSchema() on a query that reads the table directly.",
    );
  }
  // A subquery may build the model's rows out of raw SQL, or out of a table that the schema does not know.
  if (paths.some((path) => path === undefined || isModel(path) || (!isDirect && !catalog.tableAt(path))))
    return isScoped;
  const [path = []] = paths;
  const hint = `Start it with knex('${table.written ?? table.path.join('.')}').`;
  throw new WrongModelError(`The presenter is for ${model.name}, and the query reads ${path.join('.')}. ${hint}`);
}

/** A table's path, or `undefined` for raw SQL. */
type Origin = readonly string[] | undefined;

/** For each branch of the query, the tables that its rows may come from. */
function originsOf(builder: Builder | undefined, outer: readonly With[], withJoins: boolean): Origin[][] {
  if (builder === undefined) return [[undefined]];
  const { client, _single: single } = builder;
  const ctes = [...outer, ...clausesOf(builder, 'with')];
  const follow = ({ path, subquery }: TableReference): Origin[][] => {
    const index = path?.length === 1 ? ctes.findLastIndex(({ alias }) => databaseName(client, alias) === path[0]) : -1;
    if (index >= 0) return originsOf(builderOf(client, ctes[index]?.value), ctes.slice(0, index), true);
    return path ? [[path]] : originsOf(subquery, ctes, true);
  };
  const joined = (withJoins ? clausesOf(builder, 'join') : [])
    .flatMap((join) => referencesOf(client, join.table, join.schema))
    .flatMap((table) => follow(table).flat());
  const [source] = referencesOf(client, single.table, single.schema);
  return [
    ...(source ? follow(source).map((paths) => [...paths, ...joined]) : []),
    ...clausesOf(builder, 'union').flatMap(({ value }) => originsOf(builderOf(client, value), ctes, true)),
  ];
}
