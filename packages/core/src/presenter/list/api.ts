import type { Format } from '../../formats/format.js';
import type { JsonSchema } from '../../ir/attribute.js';
import type { DeepPartial } from '../../shape/inference.js';
import type { QueryOf } from '../api.js';
import type { FindOptions } from '../reads-api.js';

export type FilterOperator =
  'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte' | 'in' | 'notIn' | 'null' | 'contains' | 'startsWith';

type Scalar = string | number | bigint | boolean | Date;

/**
 * The dotted paths from a result to its values of type `Leaf`. Past five levels, or where the compiler knows nothing
 * of a value, it takes any path and leaves the check to `list`.
 */
type Path<T, Leaf, Lists extends boolean, Levels extends 0[] = []> = unknown extends T
  ? string
  : T extends Scalar | Uint8Array | ((...args: never[]) => unknown)
    ? never
    : T extends readonly (infer Member)[]
      ? number extends T['length']
        ? Lists extends true
          ? Path<Member, Leaf, Lists, Levels>
          : never
        : KeyPath<T, keyof T & `${number}`, Leaf, Lists, Levels>
      : T extends object
        ? KeyPath<T, keyof T, Leaf, Lists, Levels>
        : never;

type KeyPath<T, Key, Leaf, Lists extends boolean, Levels extends 0[]> = Key extends keyof T & (string | number)
  ? Levels['length'] extends 5
    ? `${Key}${string}`
    :
        | (IsLeaf<T[Key], Leaf, Lists> extends false ? never : `${Key}`)
        | `${Key}.${Path<T[Key], Leaf, Lists, [...Levels, 0]>}`
  : never;

type IsLeaf<T, Leaf, Lists extends boolean> = unknown extends T
  ? true
  : T extends Leaf
    ? true
    : T extends readonly (infer Member)[]
      ? Lists extends true
        ? IsLeaf<Member, Leaf, Lists>
        : false
      : false;

/** A transformer may make any class's instance of a value that can be sorted. */
type SortPath<Row> = Path<Row, Scalar | { toJSON(): unknown } | { valueOf(): Scalar }, false>;

/**
 * What a list offers its clients. Each name is a path in the presenter's output.
 *
 * @example
 * const definition: ListDefinition<Infer<typeof albumCard>> = { filter: ['year'], sort: ['title'] };
 */
export interface ListDefinition<Row = unknown> {
  /** The fields that can be filtered. As an object, it also limits the operators of each; `true` allows all. */
  readonly filter?:
    | readonly Path<Row, Scalar, true>[]
    | { readonly [Name in Path<Row, Scalar, true>]?: boolean | readonly FilterOperator[] }
    | undefined;
  readonly sort?: readonly SortPath<Row>[] | undefined;
  /** The text fields in which the words of `search` are looked for. */
  readonly search?: readonly Path<Row, string, true>[] | undefined;
  /** The order of a request with no `sort`, as in `'-year'` or `['-year', 'title']`. Without it, the primary key. */
  readonly defaultSort?: SortName<Row> | `${SortName<Row>},${string}` | readonly SortName<Row>[] | undefined;
  /** The rows in a page: 20 by default, and 100 at most. */
  readonly size?: { readonly default?: number | undefined; readonly max?: number | undefined } | undefined;
  /** Each page says how many rows match. That counts all of them on every request. */
  readonly total?: boolean | undefined;
  /** How many rows a numbered page may skip. 100,000 by default. */
  readonly maxOffset?: number | undefined;
}

type SortName<Row> = SortPath<Row> | `-${SortPath<Row>}`;

/**
 * One page of a list.
 *
 * @example
 * const { rows, next }: ListPage<Album> = await albumList.toPage({ sort: ['-year'] });
 */
export interface ListPage<Row> {
  readonly rows: Row[];
  /** The token for `page[after]`, or `null` on the last page. */
  readonly next: string | null;
  /** The token for `page[before]`, or `null` on the first page. */
  readonly previous: string | null;
  /** How many rows match, if the list has a `total`. */
  readonly total?: number;
}

/** A result is whole only where the compiler can see that the request has no `fields`. */
type RowFor<Row, Request> = Request extends string
  ? string extends Request
    ? DeepPartial<Row>
    : Request extends `${string}fields${string}`
      ? DeepPartial<Row>
      : Row
  : unknown extends Request
    ? DeepPartial<Row>
    : keyof Request extends 'filter' | 'search' | 'sort' | 'page'
      ? Row
      : DeepPartial<Row>;

/** A parameter of an OpenAPI 3.1 operation. */
export interface OpenApiParameter {
  name: string;
  in: 'query';
  description: string;
  schema: JsonSchema;
  explode?: boolean;
}

export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  responses: Record<'200' | '400', { description: string; content: Record<string, { schema: JsonSchema }> }>;
}

/**
 * A whole index endpoint. A `request` is a `Request`, a `URL`, `URLSearchParams`, a URL or query string as text, or the
 * object that a framework parsed from one. A client's mistake is an `InvalidInputError` that has a `parameter`.
 *
 * @example
 * const albumList: List<Album> = albumCard.list({ filter: ['year'], sort: ['title'] });
 * app.get('/albums', (c) => albumList.toResponse(c.req.raw));
 */
// biome-ignore lint/suspicious/noExplicitAny: as for Presenter.
export interface List<Row = unknown, M = any, Total extends boolean = boolean> {
  toPage<const Request>(
    request: Request,
    query?: QueryOf<M>,
    options?: FindOptions<M>,
  ): Promise<ListPage<RowFor<Row, Request>> & ([Total] extends [true] ? { readonly total: number } : unknown)>;
  /** The page as JSON text. */
  toJson(request: unknown, query?: QueryOf<M>, options?: FindOptions<M>): Promise<string>;
  /** The page as JSON, or with `format` every matching row. A client's mistake is a 400; any other error is thrown. */
  toResponse(
    request: unknown,
    query?: QueryOf<M>,
    options?: FindOptions<M> & { readonly format?: Format | undefined },
  ): Promise<Response>;
  /** Every matching row, in bounded memory. `page[…]` is ignored, and a bad request throws at once. */
  stream(format: Format, request: unknown, query?: QueryOf<M>, options?: FindOptions<M>): ReadableStream<Uint8Array>;
  /** The parameters and responses of an OpenAPI 3.1 operation. */
  openApi(): OpenApiOperation;
}
