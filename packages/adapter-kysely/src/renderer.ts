import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import { type DialectName, type Fragment, ormValue, type Part } from '@pluckmap/core/adapter';
import type { Kysely, OperationNode, QueryCompiler } from 'kysely';
import { wrappedDialectOf } from './connection/dialect.js';
import { is, rawNode, Spliced, valueNode } from './nodes.js';

// biome-ignore lint/suspicious/noExplicitAny: table names are only known at run time here
export type AnyKysely = Kysely<any>;

/** Stands for a placeholder in rendered text. No database takes it in SQL. */
const marker = '\0';
const alone = ['', ''];
const queryId = { queryId: 'pluckmap' };

/** Names and SQL text, as one Kysely instance's plugins and compiler spell them. */
export class Renderer {
  readonly db: AnyKysely;
  readonly dialect: DialectName;
  readonly #compiler: QueryCompiler;

  constructor(db: AnyKysely) {
    const dialect = wrappedDialectOf(db);
    if (!dialect) {
      throw new DefinitionError(
        'PluckMap takes a Kysely instance with a wrapped dialect: new Kysely({ dialect: withPluckMap(dialect) }).',
      );
    }
    this.db = db;
    this.#compiler = dialect.createQueryCompiler();
    this.dialect = dialectOf(this.#compiler);
    // This compiler is ours alone, and the method is the one that each dialect overrides.
    Object.assign(this.#compiler, { getCurrentParameterPlaceholder: () => marker });
  }

  /** Renders nodes that the plugins have already seen. Bound values stay apart from the text. */
  render(nodes: readonly OperationNode[], separator = ', '): Fragment {
    const gaps = nodes.length === 1 ? alone : ['', ...nodes.slice(1).map(() => separator), ''];
    const { sql, parameters } = this.#compiler.compileQuery(rawNode(gaps, ...nodes), queryId);
    const texts = sql.includes(marker) ? sql.split(marker) : [sql];
    if (texts.length !== parameters.length + 1)
      throw new InvalidInputError('SQL text cannot hold a NUL. Bind the value.');
    const parts: Part[] = texts[0] ? [texts[0]] : [];
    for (let index = 0; index < parameters.length; index++) {
      const value = parameters[index];
      for (const part of value instanceof Spliced ? value.sql : ormValue(value)) parts.push(part);
      if (texts[index + 1]) parts.push(texts[index + 1] as string);
    }
    return parts;
  }

  /** As `render`, for a clause that a query may lack. */
  clause(nodes: OperationNode | readonly OperationNode[] | undefined, separator?: string): Fragment | undefined {
    if (nodes === undefined) return undefined;
    if ('kind' in nodes) return this.render([nodes]);
    return nodes.length > 0 ? this.render(nodes, separator) : undefined;
  }

  /** A node as the instance's plugins leave it. */
  transform(node: OperationNode): OperationNode {
    const { selections } = this.db.selectNoFrom({ toOperationNode: () => node } as never).toOperationNode();
    return selections?.[0]?.selection ?? node;
  }

  databaseName(name: string): string {
    const node = this.transform({ kind: 'IdentifierNode', name } as OperationNode);
    return is('IdentifierNode', node) ? node.name : name;
  }
}

/** Told by its spelling, which also covers other people's dialects for these databases. */
function dialectOf(compiler: QueryCompiler): DialectName {
  const name = { kind: 'IdentifierNode', name: 'a' } as OperationNode;
  const { sql } = compiler.compileQuery(rawNode(['', '', ''], name, valueNode(1)), queryId);
  if (sql === '"a"$1') return 'postgres';
  if (sql === '`a`?') return 'mysql';
  if (sql === '"a"?') return 'sqlite';
  throw new UnsupportedError('PluckMap takes a Kysely dialect for PostgreSQL, MySQL, MariaDB or SQLite.');
}
