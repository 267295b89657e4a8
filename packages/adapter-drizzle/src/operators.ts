import { param as coreParam, type Param } from '@pluckmap/core';
import type * as Drizzle from 'drizzle-orm';
import {
  and,
  arrayContained,
  arrayContains,
  arrayOverlaps,
  asc,
  between,
  desc,
  eq,
  exists,
  gt,
  gte,
  ilike,
  inArray,
  isNotNull,
  isNull,
  like,
  lt,
  lte,
  ne,
  not,
  notBetween,
  notExists,
  notIlike,
  notInArray,
  notLike,
  or,
  type Placeholder,
  sql,
} from 'drizzle-orm';

// Written out, because an install from git builds the declarations where Drizzle is missing.
type OperatorName =
  | 'and'
  | 'or'
  | 'not'
  | 'eq'
  | 'ne'
  | 'gt'
  | 'gte'
  | 'lt'
  | 'lte'
  | 'between'
  | 'notBetween'
  | 'isNull'
  | 'isNotNull'
  | 'inArray'
  | 'notInArray'
  | 'like'
  | 'notLike'
  | 'ilike'
  | 'notIlike'
  | 'exists'
  | 'notExists'
  | 'arrayContains'
  | 'arrayContained'
  | 'arrayOverlaps'
  | 'asc'
  | 'desc'
  | 'sql';

/** What a scope's `where` and `orderBy` get as their second argument, as they do in `db.query`. */
export const operators: Pick<typeof Drizzle, OperatorName> = {
  ...{ and, or, not, eq, ne, gt, gte, lt, lte, between, notBetween, isNull, isNotNull, inArray, notInArray },
  ...{ like, notLike, ilike, notIlike, exists, notExists, arrayContains, arrayContained, arrayOverlaps },
  ...{ asc, desc, sql },
};

/**
 * Stands for a value that the run option `params` fills. In what is given to a presenter, it goes wherever Drizzle
 * takes `sql.placeholder()`, and is encoded for the column that it is compared with.
 *
 * @example
 * await albumCard.toJson(db.select().from(albums).where(inArray(albums.id, param('ids'))), { params: { ids: [1, 2] } });
 */
export const param = coreParam as unknown as <T = unknown>(name: string) => Param<NoInfer<T>> & Placeholder;
