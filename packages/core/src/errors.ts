interface ErrorDetails {
  /** The attribute at fault, such as `root.albums.title`. */
  readonly path?: string | undefined;
  readonly cause?: unknown;
}

/**
 * The base of every error that PluckMap raises.
 *
 * @example
 * if (error instanceof PluckMapError) console.error(error.code, error.path);
 */
export abstract class PluckMapError extends Error {
  /** A name for the kind of fault that never changes between releases. */
  abstract readonly code: string;
  /** The attribute at fault, such as `root.albums.title`. */
  readonly path: string | undefined;

  constructor(message: string, { path, cause }: ErrorDetails = {}) {
    super(path === undefined ? message : `${path}: ${message}`, cause === undefined ? undefined : { cause });
    this.path = path;
  }
}

/**
 * A presenter or schema is declared wrongly.
 *
 * @example
 * ```ts
 * // @ts-expect-error root: album has no column or relation "titel". Did you mean "title"?
 * pm.define(albums, (album) => album.titel);
 * ```
 */
export class DefinitionError extends PluckMapError {
  override readonly name = 'DefinitionError';
  readonly code = 'DEFINITION';
}

/**
 * A query or presenter belongs to another model.
 *
 * @example
 * await albumCard.toObjects(db.select().from(artists)); // WrongModelError
 */
export class WrongModelError extends PluckMapError {
  override readonly name = 'WrongModelError';
  readonly code = 'WRONG_MODEL';
}

/**
 * The request cannot be answered correctly on this database, strategy or format.
 *
 * @example
 * await artistWithAlbums.toCsv(); // root.albums: CSV has no cell for a list.
 */
export class UnsupportedError extends PluckMapError {
  override readonly name = 'UnsupportedError';
  readonly code = 'UNSUPPORTED';
}

/**
 * A shape or value is past a stated limit.
 *
 * @example
 * await presenter.toJson(); // LimitError when the text would not fit in a JavaScript string
 */
export class LimitError extends PluckMapError {
  override readonly name = 'LimitError';
  readonly code = 'LIMIT';
}

/**
 * A page token, field list, parameter or option is not valid. With a `parameter` it is a client's mistake, and in an HTTP
 * API a 400. Without one, it is the program's.
 *
 * @example
 * const status = error instanceof InvalidInputError && error.parameter ? 400 : 500;
 */
export class InvalidInputError extends PluckMapError {
  override readonly name = 'InvalidInputError';
  readonly code = 'INVALID_INPUT';
  /** The request's parameter as it was sent, such as `filter[year][gte]`. Where it is set, the message is safe to show. */
  readonly parameter: string | undefined;

  constructor(message: string, details: ErrorDetails & { readonly parameter?: string | undefined } = {}) {
    super(message, details);
    this.parameter = details.parameter;
  }
}

/**
 * `findOrThrow` or `firstOrThrow` found no row. In an HTTP API this is a 404.
 *
 * @example
 * await albumCard.findOrThrow(0); // NotFoundError: No album was found.
 */
export class NotFoundError extends PluckMapError {
  override readonly name = 'NotFoundError';
  readonly code = 'NOT_FOUND';
}

/**
 * A strict result was asked for a column that its shape left out.
 *
 * @example
 * ```ts
 * const album = await pm.define(albums, (album) => ({ id: album.id }), { strict: true }).firstOrThrow();
 * // @ts-expect-error It does not compile, and in JavaScript it throws a MissingColumnError.
 * album.title;
 * ```
 */
export class MissingColumnError extends PluckMapError {
  override readonly name = 'MissingColumnError';
  readonly code = 'MISSING_COLUMN';
}

/**
 * A strict result was asked for a relation that its shape left out.
 *
 * @example
 * ```ts
 * const album = await pm.define(albums, (album) => ({ id: album.id }), { strict: true }).firstOrThrow();
 * // @ts-expect-error It does not compile, and in JavaScript it throws a MissingRelationError.
 * album.tracks;
 * ```
 */
export class MissingRelationError extends PluckMapError {
  override readonly name = 'MissingRelationError';
  readonly code = 'MISSING_RELATION';
}

/**
 * The database refused a statement, or the connection failed. The driver's error is the `cause`.
 *
 * @example
 * if (error instanceof QueryError) console.error(error.sql, error.cause);
 */
export class QueryError extends PluckMapError {
  override readonly name = 'QueryError';
  readonly code = 'QUERY';
  /** The statement, with placeholders where its values go. */
  readonly sql: string;

  constructor(message: string, details: ErrorDetails & { readonly sql: string }) {
    super(message, details);
    this.sql = details.sql;
  }
}
