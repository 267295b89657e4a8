import type { PGlite } from '@electric-sql/pglite';
import type { Database } from 'sql.js';

export type Rows = Record<string, unknown>[];

export type Engine = { reset(): void | Promise<void> } & (
  | { readonly kind: 'sqlite'; readonly client: Database }
  | { readonly kind: 'postgres'; readonly client: PGlite }
  | { readonly kind: 'mysql' | 'mariadb'; answer(sql: string): Rows }
);

/** What a file of engines/ exports. `files` are its WebAssembly and data. */
export interface EnginePart {
  start(files: readonly ArrayBuffer[]): Promise<Engine>;
}

/** What a file of orms/ exports. */
export interface OrmPart {
  /** The packages that the visitor's code may import. */
  readonly modules: Readonly<Record<string, unknown>>;
  /** What db.ts passes to the ORM. It is called before each run. */
  connect(engine: Engine): unknown;
}
