import type { ErrorEmitter } from '../connection-watch.js';

/** The parts of `mysql2` that core uses. What is optional is not public, and is checked before use. */
export interface Mysql2Client extends ErrorEmitter {
  readonly constructor: { createQuery?(sql: string, values: undefined, callback: undefined, config: object): object };
  readonly config: Mysql2Config;
  readonly threadId: number | null;
  readonly serverStatus?: number;
  readonly clientEncoding?: string;
  readonly stream?: { cork?(): void; uncork?(): void; destroy?(): void };
  readonly _handshakePacket?: { readonly serverVersion?: string } | null;
  readonly _command?: unknown;
  readonly _commands?: { readonly length: number };
  readonly _pipelinedCount?: number;
  readonly _closing?: boolean;
  query(query: QueryOptions | QueryCommand, callback?: (error: unknown, rows: unknown[][]) => void): QueryCommand;
  escape(value: unknown): string;
  pause(): void;
  resume(): void;
  destroy(): void;
  end(callback: () => void): void;
}

export type TypeCast = (field: CastField, next: () => unknown) => unknown;

export interface Mysql2Config {
  readonly host?: string;
  readonly port?: number;
  readonly socketPath?: string;
  readonly database?: string;
  readonly user?: string;
  readonly charsetNumber: number;
  readonly timezone?: string;
  readonly dateStrings?: boolean | readonly string[];
  readonly decimalNumbers?: boolean;
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
  readonly jsonStrings?: boolean;
  readonly typeCast?: boolean | TypeCast;
  readonly stream?: unknown;
  queryFormat?: unknown;
}

export interface QueryOptions {
  readonly sql: string;
  readonly values: readonly [];
  readonly rowsAsArray: true;
  readonly nestTables: false;
  readonly namedPlaceholders: false;
  readonly typeCast?: TypeCast;
}

/** Options under which `mysql2` sends `sql` as it is, and gives arrays. */
export function queryOptions(sql: string): QueryOptions {
  return { sql, values: [], rowsAsArray: true, nestTables: false, namedPlaceholders: false };
}

export interface QueryCommand {
  on(event: 'fields', listener: (fields: readonly Field[] | undefined) => void): unknown;
  on(event: 'result' | 'error' | 'end', listener: (payload: unknown) => void): unknown;
}

export interface Field {
  readonly name: string;
  readonly orgName: string;
  readonly table: string;
  readonly orgTable: string;
  readonly schema: string;
  readonly columnType: number;
  readonly columnLength: number;
  readonly characterSet: number;
  readonly encoding: string;
  readonly flags: number;
  readonly extendedTypeName?: string | undefined;
  readonly extendedFormat?: string | undefined;
}

/** What a `typeCast` function is given. */
export interface CastField {
  readonly type: string | undefined;
  readonly extendedTypeName: string | undefined;
  readonly extendedFormat: string | undefined;
  readonly length: number;
  readonly db: string;
  readonly table: string;
  readonly name: string;
  string(encoding?: string): string | null;
  buffer(): Buffer | null;
  geometry(): unknown;
}

/** `field` with some properties changed. A copy would lose those that `mysql2` decodes on demand. */
export function fieldWith(field: Field, changes: Partial<Field>): Field {
  return Object.create(field, Object.getOwnPropertyDescriptors(changes));
}
