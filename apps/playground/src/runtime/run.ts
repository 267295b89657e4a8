import type { Format, List, PlannedStatement, Presenter, QueryEvent, RunOptions } from '@pluckmap/core';
import { fileNames, hasEngine, type Sources } from '../choices.ts';
import type { Failure, Outcome, Program, Step } from '../sandbox/protocol.ts';
import type { Engine, OrmPart } from './parts.ts';

/** What presenter.ts exports. */
interface Exports {
  readonly presenter?: Presenter;
  readonly list?: List;
  readonly query?: never;
  readonly params?: RunOptions['params'];
}

/** Gives as much as worked: a presenter of a table that the store lacks still has its SQL. */
export async function run(program: Program, orm: OrmPart, engine: Engine): Promise<Outcome> {
  const { scripts, database, strategy } = program;
  let steps: Step[] | undefined;
  try {
    await engine.reset();
    const events: QueryEvent[] = [];
    const playground = { connection: orm.connect(engine), onQuery: (event: QueryEvent) => events.push(event) };
    const { presenter, list, query, params } = await execute(scripts, { ...orm.modules, playground });
    if (typeof presenter?.toSql !== 'function') {
      throw new Error('presenter.ts must export a presenter: export const presenter = pm.define(…).');
    }
    const options = { strategy, params };
    if (list) return await runList(list, query, options, program, orm, events);

    // First, because only its connection tells a presenter whether the server is MySQL or MariaDB.
    const explained = await presenter.explain(query, options).catch(() => undefined);
    const planned = presenter.toSql(query, options);
    const describe = (): Step[] =>
      planned.map((statement, index) => ({ ...explained?.steps[index], ...stepOf(statement, events) }));
    events.length = 0;
    steps = describe();
    if (!hasEngine(database)) return { steps };

    const { length: rowCount } = await presenter.toObjects(query, options);
    steps = describe();
    const json = await presenter.toJson(query, options);
    const csv = await presenter.toCsv(query, options).catch((error: unknown) => failureOf(error));
    return { steps, output: { rowCount, json, csv } };
  } catch (error) {
    return { steps, failure: failureOf(error) };
  }
}

/** A list has no `explain`, so its steps are the statements that ran. */
async function runList(
  list: List,
  query: undefined,
  options: RunOptions,
  { request, database }: Program,
  { modules }: OrmPart,
  events: readonly QueryEvent[],
): Promise<Outcome> {
  const summary = "The list ran it for this request's page.";
  let json: string;
  try {
    json = await list.toJson(request, query, options);
  } catch (error) {
    // With no engine, the statement is known from the error that refuses to run it.
    const { sql } = error as { sql?: string };
    if (hasEngine(database) || !sql) throw error;
    return { steps: [{ path: 'root', sql, params: [], summary }] };
  }
  const steps = events.map(({ path, sql, params, rowCount }) => ({
    path,
    sql,
    params: params.map(spelled),
    rowCount,
    summary,
  }));
  // The format must come from the copy of core that made the list.
  const adapter = Object.entries(modules).find(([name]) => name.startsWith('@pluckmap/adapter-'))?.[1] as {
    csv(): Format;
  };
  const exported = async (): Promise<string> =>
    new Response(list.stream(adapter.csv(), request, query, options)).text();
  return { steps, output: { rowCount: JSON.parse(json).rows.length, json, csv: await exported().catch(failureOf) } };
}

async function execute(scripts: Sources, packages: Readonly<Record<string, unknown>>): Promise<Exports> {
  const modules = new Map(Object.entries(packages));
  const require = (name: string): unknown => {
    const found = modules.get(name.replace(/\.[jt]s$/, ''));
    if (found) return found;
    throw new Error(`There is no module '${name}' here. You can import ${[...modules.keys()].join(', ')}.`);
  };
  for (const name of fileNames) {
    const exports = {};
    // On the script's first line, so that the lines of a stack trace are the script's own.
    const wrapped = `(async (exports, require) => {${scripts[name]}\n})\n//# sourceURL=${name}`;
    // biome-ignore lint/security/noGlobalEval: to run the visitor's code is this worker's job
    await globalThis.eval(wrapped)(exports, require);
    modules.set(`./${name.replace('.ts', '')}`, exports);
  }
  return modules.get('./presenter') as Exports;
}

/** A step as it ran, with its parents' keys; or else as it was planned. It takes its event out of `events`. */
function stepOf(planned: PlannedStatement, events: QueryEvent[]): Step {
  const sameText = events.findIndex(({ path, sql }) => path === planned.path && sql === planned.sql);
  const index = sameText >= 0 ? sameText : events.findIndex(({ path }) => path === planned.path);
  const event = index >= 0 ? events.splice(index, 1)[0] : undefined;
  const { path, sql, params } = event ?? planned;
  return { path, sql, params: params.map(spelled), rowCount: event?.rowCount };
}

function spelled(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  return Array.isArray(value) ? `[${value.map(spelled).join(', ')}]` : String(JSON.stringify(value));
}

function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Thrown', message: String(error) };
  const [, file, line, column] = /\b((?:presenter|schema)\.ts):(\d+):(\d+)/.exec(error.stack ?? '') ?? [];
  const place = fileNames.find((name) => name === file);
  return {
    name: error.name,
    message: error.message,
    place: place && { file: place, line: Number(line), column: Number(column) - 1 },
  };
}
