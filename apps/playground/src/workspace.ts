import type { Choices, Database, FileName, Orm, Sources, Strategy } from './choices.ts';
import { connectionSource } from './content/connections.ts';
import { type Example, examples } from './content/examples.ts';
import { presenterSource } from './content/presenter-source.ts';
import { defaultSchema, schemaFor } from './content/schemas.ts';
import type { SharedState } from './link.ts';

const drizzleSchema = 'drizzle schema.ts';

/** The visitor's choices and edits. An edit is still there after a switch to another example or ORM and back. */
export class Workspace {
  example: Example = examples[0];
  orm: Orm = 'drizzle';
  strategy: Strategy = 'auto';
  database: Database = 'sqlite';
  /** The query string for a list. */
  request = '';
  readonly #edits = new Map<string, string>();

  get choices(): Choices {
    return { orm: this.orm, database: this.database, strategy: this.strategy };
  }

  get sources(): Sources {
    const originals = this.#originals();
    return {
      ...originals,
      'presenter.ts': this.#edits.get(this.#keyOf('presenter.ts')) ?? originals['presenter.ts'],
      'schema.ts': this.#edits.get(this.#keyOf('schema.ts')) ?? originals['schema.ts'],
    };
  }

  get hasList(): boolean {
    return /\bexport\s+const\s+list\b/.test(this.sources['presenter.ts']);
  }

  get shared(): SharedState {
    const { 'presenter.ts': presenter, 'schema.ts': schema } = this.sources;
    return {
      example: this.example.id,
      ...this.choices,
      presenter,
      schema,
      ...(this.hasList && { request: this.request }),
    };
  }

  open({ example, orm, database, strategy, presenter, schema, request = '' }: SharedState): void {
    this.orm = orm;
    this.strategy = strategy;
    this.chooseDatabase(database);
    this.chooseExample(example);
    this.request = request;
    // The editor knows one line break, and the compiler's positions must agree with its own.
    this.edit('presenter.ts', presenter.replace(/\r\n?/g, '\n'));
    this.edit('schema.ts', schema.replace(/\r\n?/g, '\n'));
  }

  chooseExample(id: string): void {
    this.example = examples.find((example) => example.id === id) ?? examples[0];
    this.request = this.example.request ?? '';
  }

  chooseDatabase(database: Database): void {
    this.database = database;
    const schema = this.#edits.get(drizzleSchema);
    if (schema !== undefined) this.#edits.set(drizzleSchema, schemaFor(database, schema));
  }

  edit(file: FileName, text: string): void {
    if (text === this.#originals()[file]) this.reset(file);
    else this.#edits.set(this.#keyOf(file), text);
  }

  isEdited(file: FileName): boolean {
    return this.#edits.has(this.#keyOf(file));
  }

  reset(file: FileName): void {
    this.#edits.delete(this.#keyOf(file));
  }

  #keyOf(file: FileName): string {
    return `${this.orm} ${file === 'presenter.ts' ? this.example.id : file}`;
  }

  #originals(): Sources {
    return {
      'schema.ts': defaultSchema(this.orm, this.database),
      'db.ts': connectionSource(this.orm, this.database),
      'presenter.ts': presenterSource(this.example, this.orm),
    };
  }
}
