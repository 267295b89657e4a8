import { UnsupportedError } from '@pluckmap/core';
import {
  type DialectName,
  type Fragment,
  fragmentOf,
  joinFragments,
  type Model,
  modelsOf,
  type Schema,
} from '@pluckmap/core/adapter';
import {
  type IdentifierNode,
  type Kysely,
  MysqlIntrospector,
  type OperationNode,
  PostgresIntrospector,
  type RawNode,
  SqliteIntrospector,
  sql,
  type TableNode,
} from 'kysely';

// biome-ignore lint/suspicious/noExplicitAny: table names are only known at run time here
export type AnyKysely = Kysely<any>;

/** A schema's models, and SQL text, as one Kysely instance and its plugins spell them. */
export class Catalog {
  readonly db: AnyKysely;
  readonly dialect: DialectName;
  readonly model: (key: unknown) => Model;
  readonly models: readonly Model[];
  readonly #plain: AnyKysely;

  constructor(db: AnyKysely, schema: Schema) {
    this.db = db;
    this.dialect = dialectOf(db);
    this.model = modelsOf(schema, {
      table: (name) => pathOf(db.selectFrom(name).toOperationNode().from?.froms[0] as TableNode),
      column: (name) => ((sql.id(name).compile(db).query as RawNode).parameters[0] as IdentifierNode).name,
    });
    this.models = Object.keys(schema).map(this.model);
    this.#plain = db.withoutPlugins();
  }

  modelAt(table: TableNode): Model | undefined {
    return this.models.find((model) => isAt(model, table));
  }

  /** Has Kysely render nodes that its plugins have already seen. Bound values stay apart from the text. */
  render(nodes: readonly OperationNode[], separator?: string): Fragment {
    const rendered = nodes.map((node) => {
      const compiled = sql`${{ toOperationNode: () => node }}`.compile(this.#plain);
      return fragmentOf(compiled.sql, compiled.parameters, this.dialect === 'postgres' ? '$n' : '?');
    });
    return joinFragments(rendered, separator);
  }
}

/** A table's name in the database, schema first. */
export function pathOf({ table: { schema, identifier } }: TableNode): string[] {
  return schema ? [schema.name, identifier.name] : [identifier.name];
}

export function isAt({ source }: Model, table: TableNode): boolean {
  return source.kind === 'table' && source.name.join('.') === pathOf(table).join('.');
}

function dialectOf({ introspection }: AnyKysely): DialectName {
  if (introspection instanceof PostgresIntrospector) return 'postgres';
  if (introspection instanceof MysqlIntrospector) return 'mysql';
  if (introspection instanceof SqliteIntrospector) return 'sqlite';
  throw new UnsupportedError('PluckMap takes a Kysely dialect for PostgreSQL, MySQL, MariaDB or SQLite.');
}
