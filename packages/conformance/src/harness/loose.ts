import type { PluckMapOptions } from '@pluckmap/core';

/** Models, references and rows have other types on every ORM, so the cases leave them untyped. */
// biome-ignore lint/suspicious/noExplicitAny: this is the suite's border with the ORM under test
export type Loose = any;

export type LooseShape = (row: Loose, helpers: Loose) => unknown;

type Run<Result> = (query?: unknown, options?: Loose) => Result;
type RunFormat<Result> = (format: unknown, query?: unknown, options?: Loose) => Result;

export interface LoosePresenter {
  readonly attributes: readonly Loose[];
  readonly toObjects: Run<Promise<Loose[]>>;
  readonly first: Run<Promise<Loose>>;
  readonly firstOrThrow: Run<Promise<Loose>>;
  readonly count: Run<Promise<number>>;
  readonly prepare: Run<Loose>;
  readonly find: Run<Promise<Loose>>;
  readonly findOrThrow: Run<Promise<Loose>>;
  readonly toJson: Run<Promise<string>>;
  readonly toCsv: Run<Promise<string>>;
  readonly render: RunFormat<Promise<Uint8Array>>;
  readonly stream: RunFormat<ReadableStream<Uint8Array>>;
  readonly each: Run<AsyncIterable<Loose>>;
  readonly batches: Run<AsyncIterable<Loose[]>>;
  readonly cursor: Run<Promise<Loose>>;
  readonly toSql: Run<{ path: string; sql: string; params: unknown[] }[]>;
  readonly explain: Run<Promise<{ strategy: string; steps: Loose[] }>>;
  page(
    query: unknown,
    options: { orderBy?: (row: Loose) => unknown; [option: string]: unknown },
  ): Promise<{ rows: Loose[]; next: string | null }>;
  list(definition?: Loose): Loose;
  jsonSchema(): Record<string, unknown>;
  extend(shape: LooseShape): LoosePresenter;
  only(fields: Loose): LoosePresenter;
  omit(fields: Loose): LoosePresenter;
  withMethods(methods: unknown): LoosePresenter;
}

export interface LoosePluckMap {
  define(model: unknown, shape: LooseShape, options?: Loose): LoosePresenter;
  related(target: unknown, mapping: Loose): Loose;
  sqlSource(description: Loose, statement: (keys: Loose) => unknown): Loose;
  pluck(...modelQueryAndColumns: unknown[]): Promise<Loose[]>;
  pluckAll(...modelQueryAndColumns: unknown[]): Promise<Loose[]>;
  projection(...modelQueryAndColumns: unknown[]): LoosePresenter;
}

export type LooseOptions = Partial<Record<keyof PluckMapOptions, unknown>>;
