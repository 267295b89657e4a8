/** Drizzle's objects as they are at run time, in 0.45 and 1.0. */

export interface Encoder {
  mapToDriverValue(value: unknown): unknown;
}

export interface Decoder {
  /** 1.0 marks the ones that do nothing. */
  readonly mapFromDriverValue: ((value: unknown) => unknown) & { readonly isNoop?: boolean };
}

export interface DrizzleColumn extends Encoder, Decoder {
  readonly table: Source;
  readonly name: string;
  readonly notNull: boolean;
  readonly primary: boolean;
  readonly isUnique: boolean;
  /** The JavaScript type. 1.0 adds a second word: `'object date'`. */
  readonly dataType: string;
  readonly columnType: string;
  /** 0.45: the members of an array. */
  readonly baseColumn?: DrizzleColumn;
  /** 0.45: the `fromDriver` of a custom type. */
  readonly mapFrom?: unknown;
  /** 1.0: how many times `.array()` applies. */
  readonly dimensions?: number;
  /** 1.0: the column was renamed with `.as()`. */
  readonly isAlias?: boolean;
  readonly enumValues?: readonly string[];
  readonly scale?: number;
  getSQLType(): string;
  getSQL(): SqlNode;
}

export interface SqlNode {
  readonly queryChunks: readonly unknown[];
  readonly decoder: Decoder;
  readonly shouldInlineParams: boolean;
}

export interface AliasedNode {
  readonly sql: SqlNode;
  readonly fieldAlias: string;
  /** It names a column of a subquery or view, and so stands for that name rather than for `sql`. */
  readonly isSelectionField: boolean;
}

export interface ParamNode {
  readonly value: unknown;
  readonly encoder: Encoder;
}

export interface SubqueryNode {
  readonly _: {
    readonly sql: SqlNode;
    readonly alias: string;
    readonly isWith: boolean;
    readonly selectedFields: Fields;
  };
}

export interface Wrapper {
  getSQL(): SqlNode;
  shouldOmitSQLParens?(): boolean;
}

/** A table, a view or a subquery. */
export type Source = object;

/** A select list. Its members are columns, expressions, tables and further lists. */
export type Fields = Readonly<Record<string, unknown>>;

export interface IndexHints {
  readonly useIndex?: readonly string[];
  readonly forceIndex?: readonly string[];
  readonly ignoreIndex?: readonly string[];
}

export interface Join extends IndexHints {
  readonly table: Source;
  readonly joinType: string;
  readonly lateral?: boolean;
  readonly on?: SqlNode;
}

export interface Paging {
  readonly orderBy?: readonly unknown[] | undefined;
  readonly limit?: unknown;
  readonly offset?: unknown;
}

export interface SelectConfig extends IndexHints, Paging {
  readonly withList?: readonly SubqueryNode[];
  readonly distinct?: boolean | { readonly on: readonly unknown[] };
  readonly fields: Fields;
  readonly table: Source;
  readonly joins?: readonly Join[];
  readonly where?: SqlNode;
  readonly groupBy?: readonly unknown[];
  readonly having?: SqlNode;
  readonly lockingClause?: {
    readonly strength: string;
    readonly config: { readonly of?: Source | Source[]; readonly noWait?: boolean; readonly skipLocked?: boolean };
  };
  readonly setOperators: readonly Paging[];
  readonly comment?: SqlNode;
}

export interface Select extends Wrapper {
  readonly config: SelectConfig;
  /** Missing on a query of a standalone `QueryBuilder`. */
  readonly session?: Session;
  /** 0.45: the token of Neon's `$withAuth`. */
  readonly authToken?: unknown;
}

export interface Dialect {
  /** 0.45. In 1.0 a column's name is final. */
  readonly casing?: { getColumnCasing(column: DrizzleColumn): string };
  /** 1.0: the driver's conversions, which run between the driver and a column's own. */
  readonly codecs?: {
    get(column: DrizzleColumn, step: 'normalize'): ((value: unknown, dimensions?: number) => unknown) | undefined;
    apply<T>(column: DrizzleColumn, step: 'normalizeParam' | 'castParam', value: T): T;
  };
  /** 1.0: the driver decodes whole rows itself, from a description of the select list. */
  readonly shapeGenerator?: unknown;
  escapeName(name: string): string;
  sqlToQuery(sql: SqlNode): { readonly sql: string };
}

export interface Session {
  readonly dialect: Dialect;
  readonly client?: unknown;
  readonly options?: { readonly authToken?: unknown };
  /** libSQL's open transaction. */
  readonly tx?: unknown;
  readonly logger?: { logQuery(sql: string, params: unknown[]): void };
  /** 1.0 on mysql2. */
  readonly rawTextTypeCast?: unknown;
  prepareQuery(query: { sql: string; params: readonly unknown[] }, ...rest: unknown[]): PreparedQuery;
}

export interface PreparedQuery {
  /** 0.45 on node-postgres. */
  readonly queryConfig?: { readonly types?: unknown };
  /** 0.45 on mysql2. */
  readonly query?: { readonly typeCast?: unknown };
  /** 1.0. */
  executor?(params: unknown[]): Promise<unknown>;
  execute(placeholders?: undefined, authToken?: unknown): unknown;
  /** 0.45 on SQLite. */
  values(): unknown;
}

/** A database or a transaction. */
export interface Database {
  readonly dialect: Dialect;
  readonly session: Session;
  readonly _: {
    /** 0.45. */
    readonly schema?: Readonly<Record<string, { readonly columns: Fields; readonly relations: Fields }>>;
    /** 1.0. */
    readonly relations?: Readonly<Record<string, { readonly table: Source; readonly relations: Fields }>>;
  };
  select(): { readonly session: Session; from(source: Source): { $dynamic(): unknown } };
}
