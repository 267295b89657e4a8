import type { ErrorEmitter } from '../connection-watch.js';

/** The parts of `pg` that core uses. What is optional is missing from `pg-native`, or from some versions. */
export interface PgClient extends ErrorEmitter, PgTypes {
  readonly constructor: { readonly Query?: PgQueryClass };
  readonly connection?: PgProtocol;
  readonly binary?: boolean;
  readonly host: string;
  readonly port: number;
  readonly database?: string;
  readonly user?: string;
  readonly ssl?: boolean | Readonly<Record<string, unknown>>;
  readonly sslNegotiation?: string;
  readonly processID?: number | null;
  readonly secretKey?: unknown;
  readonly readyForQuery?: boolean;
  readonly activeQuery?: PgQueryConfig | null;
  readonly _activeQuery?: PgQueryConfig | null;
  readonly queryQueue?: readonly Partial<PgQueryConfig>[];
  readonly _queryQueue?: readonly Partial<PgQueryConfig>[];
  readonly _sentQueryQueue?: readonly unknown[];
  readonly _queryable?: boolean;
  /** Only a pool's client has it. */
  release?(broken: boolean): void;
  getTransactionStatus?(): string | null;
  query(query: PgQueryConfig | PgQuery, callback?: PgCallback): unknown;
}

export interface PgPool {
  connect(): Promise<PgClient>;
}

export interface PgTypes {
  getTypeParser(oid: number, format?: 'text'): (text: string) => unknown;
}

export type PgCallback = (error: unknown, result?: PgResult | PgResult[]) => void;

export interface PgQueryConfig {
  readonly text: string;
  readonly values: readonly unknown[];
  readonly name: string | undefined;
  readonly rowMode: 'array';
  readonly types?: PgTypes;
}

export type PgQueryClass = new (query: PgQueryConfig | string, values?: readonly unknown[]) => PgQuery;

export interface PgQuery {
  name: string | undefined;
  callback: PgCallback;
  handleRowDescription(message: { readonly fields: readonly PgField[] }): void;
  handleDataRow(message: unknown): void;
}

export interface PgField {
  readonly name: string;
  readonly dataTypeID: number;
}

export interface PgResult {
  readonly fields: readonly PgField[];
  readonly rows: readonly (readonly unknown[])[];
}

export interface PgSocket {
  readonly remoteAddress?: string;
  readonly remotePort?: number;
  listeners(event: 'data'): ((chunk: Uint8Array) => void)[];
  on(event: 'data', listener: (chunk: Buffer) => void): unknown;
  removeListener(event: 'data', listener: (chunk: Buffer) => void): unknown;
  readonly pipe?: unknown;
  cork?(): void;
  uncork?(): void;
  destroy(): void;
}

export interface PgProtocol {
  readonly constructor: new (config: object) => PgProtocol;
  readonly stream: PgSocket;
  readonly parsedStatements: Record<string, string>;
  /** Present where the event `message` is emitted for every message. */
  readonly _emitMessage?: boolean;
  once(event: 'message', listener: () => void): unknown;
  on(event: string, listener: (message: never) => void): unknown;
  prependListener(event: string, listener: (message: never) => void): unknown;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: unknown): void;
  close(target: { readonly type: 'S'; readonly name: string }): void;
}
