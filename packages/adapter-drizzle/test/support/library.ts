import { afterAll, beforeAll } from 'vitest';
import { pluckMap } from '../../src/index.js';
import { dialects } from './fixture-tables.js';
import { open, type Target, type Workspace } from './targets.js';
import { foreignKey, type Loose, schemaConfig } from './version.js';

export interface Library extends Workspace {
  readonly pm: Loose;
  readonly core: Loose;
  readonly authors: Loose;
  readonly books: Loose;
  readonly config: object;
  /** What Drizzle's logger was told. */
  readonly logged: { sql: string; params: unknown[] }[];
}

export const libraryStatements = [
  'create table author (id integer primary key, full_name varchar(40) not null)',
  `create table book (id integer primary key, author_id integer not null, editor_id integer,
    title varchar(40) not null, pages integer not null, genre varchar(20))`,
  "insert into author values (1, 'Butler'), (2, 'Lem'), (3, 'Okri')",
  `insert into book values (1, 1, 2, 'Kindred', 264, 'g:time'), (2, 1, null, 'Dawn', 248, 'g:space'),
    (3, 2, 1, 'Solaris', 204, 'g:space'), (4, 2, 2, 'Fiasco', 322, null)`,
];

export function libraryTables({ database }: Target): { authors: Loose; books: Loose } {
  const { core, table } = dialects[database];
  const integer = core.integer ?? core.int;
  const text = (name: string) => (core.varchar ? core.varchar(name, { length: 40 }) : core.text(name));
  const genre = core.customType({
    dataType: () => 'varchar(20)',
    toDriver: (name: string) => `g:${name}`,
    fromDriver: (stored: string) => stored.slice(2),
  });
  return {
    authors: table('author', { id: integer('id').primaryKey(), name: text('full_name').notNull() }),
    books: table('book', {
      id: integer('id').primaryKey(),
      authorId: integer('author_id').notNull(),
      editorId: integer('editor_id'),
      title: text('title').notNull(),
      pages: integer('pages').notNull(),
      genre: genre('genre'),
    }),
  };
}

export async function openLibrary(target: Target, options?: Record<string, unknown>): Promise<Library> {
  const tables = libraryTables(target);
  const links = [
    ...foreignKey(['books.author', 'authorId'], ['authors.books', 'id']),
    ...foreignKey(['books.editor', 'editorId'], ['authors.edited', 'id']),
  ];
  const logged: Library['logged'] = [];
  const config = {
    ...schemaConfig(tables, links),
    logger: { logQuery: (sql: string, params: unknown[]) => logged.push({ sql, params }) },
  };
  const workspace = await open(target, config, options);
  await workspace.run(...libraryStatements);
  return { ...workspace, ...tables, config, logged, core: dialects[target.database].core, pm: pluckMap(workspace.db) };
}

/** Three authors and four books for the tests of a `describe`. The object is filled in before they run. */
export function useLibrary(target: Target): Library {
  const library = {} as Library;
  beforeAll(async () => void Object.assign(library, await openLibrary(target)));
  afterAll(() => library.close?.());
  return library;
}
