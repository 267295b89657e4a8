import type { CsvOptions } from '../formats/csv.js';
import type { Format } from '../formats/format.js';
import type { Facet } from '../shape/inference.js';
import type { OrderBy, RelationScope, Where } from '../shape/scope.js';
import type { Explanation, PlannedStatement, PlanOptions, RunOptions } from './api.js';

/**
 * Narrows, orders or limits the rows that a query gives. It applies after the query's own limit.
 *
 * @example
 * await artistWithAlbums.toJson(undefined, { orderBy: (artist) => desc(count(artist.albums)), limit: 10 });
 */
export interface RootScope<M> extends Pick<RelationScope<M>, 'limit' | 'offset'> {
  readonly where?: Where<M> | undefined;
  readonly orderBy?: OrderBy<M> | undefined;
}

export interface CallOptions<M> extends RunOptions, RootScope<M> {}

export interface FindOptions<M> extends RunOptions, Pick<RootScope<M>, 'where'> {}

/** The value of a primary key, or its text. For a composite key, an object with each of its columns. */
export type KeyOf<M> =
  | string
  | number
  | bigint
  | Date
  | Uint8Array
  | { readonly [Name in keyof Facet<M, 'columns'>]?: NonNullable<Facet<M, 'columns'>[Name]> | string };

/**
 * A presenter and a query that was read once. It has the presenter's calls, without their query argument.
 *
 * @example
 * const byArtist = albumCard.prepare(db.select().from(albums).where(eq(albums.artistId, param('artist'))));
 * await byArtist.toJson({ params: { artist: 7 } });
 */
// biome-ignore lint/suspicious/noExplicitAny: as for Presenter.
export interface Prepared<Row = unknown, M = any> {
  toObjects(options?: CallOptions<M>): Promise<Row[]>;
  first(options?: CallOptions<M>): Promise<Row | null>;
  firstOrThrow(options?: CallOptions<M>): Promise<Row>;
  count(options?: CallOptions<M>): Promise<number>;
  toJson(options?: CallOptions<M>): Promise<string>;
  toCsv(options?: CallOptions<M> & CsvOptions): Promise<string>;
  render(format: Format, options?: CallOptions<M>): Promise<Uint8Array<ArrayBuffer>>;
  stream(format: Format, options?: CallOptions<M>): ReadableStream<Uint8Array>;
  each(options?: CallOptions<M>): AsyncIterable<Row>;
  batches(options?: CallOptions<M>): AsyncIterable<Row[]>;
  toSql(options?: CallOptions<M> & PlanOptions): PlannedStatement[];
  explain(options?: CallOptions<M> & PlanOptions): Promise<Explanation>;
}
