import { avg, count, exists, max, min, sum } from './aggregates.js';
import { column, columns, map, oneOf, value } from './attributes.js';
import { load } from './load.js';
import { many, one, translated } from './relations.js';
import { asc, desc } from './scope.js';
import { param, sql } from './sql.js';
import { tree } from './tree.js';
import { types } from './types.js';

/**
 * A shape callback's second argument: the package's own exports, for files where a name clashes with the ORM's.
 *
 * @example
 * pm.define(artists, (artist, { count }) => ({ albums: count(artist.albums) }));
 */
export interface Helpers {
  readonly asc: typeof asc;
  readonly avg: typeof avg;
  readonly column: typeof column;
  readonly columns: typeof columns;
  readonly count: typeof count;
  readonly desc: typeof desc;
  readonly exists: typeof exists;
  readonly load: typeof load;
  readonly many: typeof many;
  readonly map: typeof map;
  readonly max: typeof max;
  readonly min: typeof min;
  readonly one: typeof one;
  readonly oneOf: typeof oneOf;
  readonly param: typeof param;
  readonly sql: typeof sql;
  readonly sum: typeof sum;
  readonly translated: typeof translated;
  readonly tree: typeof tree;
  readonly types: typeof types;
  readonly value: typeof value;
}

export const helpers: Helpers = Object.freeze({
  ...{ column, columns, load, map, oneOf, value, many, one, translated, tree },
  ...{ avg, count, exists, max, min, sum },
  ...{ asc, desc, param, sql, types },
});
