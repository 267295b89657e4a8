/** Where a driver allows less than its database does. Each driver has one such object, which plans are kept by. */
export interface DriverLimits {
  /** Names this set of limits in the keys of caches. */
  readonly name: string;
  /** Each statement is a round trip, though the database is one that usually runs in the process. */
  readonly remote?: boolean;
  /** Why the database must not be asked for its plan of a statement. */
  readonly noPlans?: string;
  /** The driver may refuse or round an integer past 2^53, or give every integer as text. */
  readonly unsureIntegers?: boolean;
  /** The driver gives only what it has made of a value, and never the server's text. */
  readonly hidesText?: boolean;
  /** Columns of a `select`, be it a subquery. */
  readonly maxColumns?: number;
  /** Arguments of one call of a function. */
  readonly maxArguments?: number;
  /** Terms of one `union`. */
  readonly maxUnionTerms?: number;
  /** How deep expressions nest, those of enclosing subqueries counted. */
  readonly maxExpressionDepth?: number;
  /** Bytes of one text or blob. */
  readonly maxValueBytes?: number;
}
