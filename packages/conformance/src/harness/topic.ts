import type { DatabaseName, TestDatabase } from '../servers/index.js';
import type { Loose, LooseOptions, LoosePluckMap } from './loose.js';
import type { Feature, QueryDescription, Subject } from './subject.js';

/** What `onQuery` reported. */
export interface Statement {
  readonly path: string;
  readonly sql: string;
  readonly params: readonly unknown[];
  readonly rowCount: number;
  readonly durationMs: number;
}

/** What a case works with. */
export interface CaseContext {
  /** The adapter, set to the variant under test. */
  readonly pm: LoosePluckMap;
  readonly models: Loose;
  readonly subject: Subject;
  readonly database: TestDatabase;
  readonly strategy: 'single' | 'batched' | 'auto';
  /** The statements that this case has run so far. */
  readonly statements: Statement[];
  /** The ORM's query for the rows of a table in order of `id`, unless `clauses` says otherwise. */
  from(table: string, clauses?: Partial<QueryDescription>, connection?: unknown): unknown;
  /** Like `pm`, with more options. */
  pluckMap(options: LooseOptions): LoosePluckMap;
  /** The same context on a pool of its own, which is closed after the case. */
  withPool(poolSize: number): Promise<CaseContext>;
  /** The same models on a database of its own, which has only what `statements` make and is dropped after the case. */
  withTables(statements: readonly string[]): Promise<CaseContext>;
}

/** Where a case applies. By default, everywhere. */
export interface Conditions {
  readonly needs?: Feature;
  readonly on?: readonly DatabaseName[];
  /** The variants to run under: fewer for a case that is slow, or to which the strategy makes no difference. */
  readonly under?: readonly VariantName[];
}

export type VariantName = 'single' | 'batched' | 'auto' | 'no codegen';

type CaseBody = (context: CaseContext) => Promise<void> | void;

export interface Case extends Conditions {
  readonly name: string;
  readonly body: CaseBody;
}

export interface Topic {
  readonly name: string;
  readonly cases: readonly Case[];
}

interface DeclareCase {
  (name: string, body: CaseBody): void;
  (name: string, conditions: Conditions, body: CaseBody): void;
}

/** A strategy that core keeps for this suite: 'auto', with every read taken for a small one on a remote database. */
export const alwaysSmall = 'auto, always small' as 'auto';

/** Runs under one variant only. */
export const once = { under: ['auto'] } as const satisfies Conditions;

/** The databases that have connections, and statements that run while JavaScript does. */
export const servers: readonly DatabaseName[] = ['postgres', 'mysql', 'mariadb'];

/** Collects cases as data, so that the suite can register each wherever it applies. */
export function topic(name: string, declare: (test: DeclareCase) => void): Topic {
  const cases: Case[] = [];
  declare((caseName: string, ...rest: [CaseBody] | [Conditions, CaseBody]) => {
    cases.push(rest.length === 1 ? { name: caseName, body: rest[0] } : { name: caseName, ...rest[0], body: rest[1] });
  });
  return { name, cases };
}
