import type { Fetch } from '@pluckmap/core';
import type { Choices, Database, FileName, Orm, Sources } from '../choices.ts';

export interface Program extends Choices {
  /** CommonJS. */
  /** The query string, for code that exports a list. */
  readonly request: string;
  readonly scripts: Sources;
}

export interface Step {
  readonly path: string;
  readonly sql: string;
  /** Each as it is shown. */
  readonly params: readonly string[];
  readonly summary?: string | undefined;
  /** How each relation and aggregate of the statement's rows is fetched. */
  readonly attributes?: readonly Fetch[] | undefined;
  readonly missingIndexes?: readonly { readonly sql: string }[] | undefined;
  readonly databasePlan?: string | undefined;
  /** Set when the statement ran. */
  readonly rowCount?: number | undefined;
}

export interface Output {
  readonly rowCount: number;
  readonly json: string;
  readonly csv: string | Failure;
}

/** Lines count from 1, and columns from 0. */
export interface Place {
  readonly file: FileName;
  readonly line: number;
  readonly column: number;
}

export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly place?: Place | undefined;
}

/** The visitor's code can forge it, so the page only ever shows it as text. */
export interface Outcome {
  readonly steps?: readonly Step[] | undefined;
  readonly output?: Output | undefined;
  readonly failure?: Failure | undefined;
}

export interface RunnerApi {
  ping(): void;
  loadOrm(orm: Orm, bundle: string): void;
  loadEngine(database: Database, bundle: string, files: readonly ArrayBuffer[]): Promise<void>;
  run(program: Program): Promise<Outcome>;
}
