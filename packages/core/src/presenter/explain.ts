import type { Statement } from '../drivers/session.js';
import { type Call, dialectOf } from '../execute/call.js';
import { readCatalog } from '../execute/catalog.js';
import { syntaxes } from '../formats/format.js';
import type { Key } from '../ir/fragment.js';
import type { Fetch, Plan, Step } from '../plan/plan.js';
import { withCtes } from '../sql/ctes.js';
import { type MissingIndex, missingIndexes, missingInSql } from '../sql/missing-indexes.js';
import { render } from '../sql/render.js';
import { unresolved } from '../sql/subqueries.js';
import type { Explanation, PlannedStatement, PlanOptions } from './api.js';
import { planOf, statementOf, type Target } from './planning.js';
import { type CallRequest, run } from './run.js';

export function plannedStatements(request: CallRequest): PlannedStatement[] {
  const { runtime } = request.presenter;
  const target = { dialect: dialectOf(runtime), catalog: runtime.catalogs.open(undefined, request.query.schema) };
  const plan = planOf(request, target, wantsJson(request.options), false);
  return statementsOf(request, plan, target, []).map(([{ path }, { sql, params }]) => ({ path, sql, params }));
}

export async function explanationOf(request: CallRequest): Promise<Explanation> {
  // Whoever has just added an index expects to see it used.
  request.presenter.runtime.catalogs.expire();
  return await run<Explanation>(request, {
    json: wantsJson(request.options),
    async write(plan, call) {
      const statements = statementsOf(request, plan, call, [1]);
      const missing = await findMissingIndexes(request, call);
      const stepOf = ({ path }: MissingIndex): Step | undefined =>
        statements.findLast(([step]) => `${path}.`.startsWith(`${step.path}.`))?.[0];
      const steps: Explanation['steps'][number][] = [];
      for (const [step, statement] of statements) {
        const { sql, params } = statement;
        const own = missing.filter((index) => stepOf(index) === step);
        const reason = [reasonOf(step), ...own.map(adviceOf)].join(' ');
        steps.push({
          path: step.path,
          sql,
          params,
          reason,
          summary: step.reason,
          attributes: fetchesOf(step),
          missingIndexes: own,
          databasePlan: call.session.limits?.noPlans ?? (await databasePlan(statement, call)),
        });
      }
      return { strategy: steps.length === 1 ? 'single' : 'batched', steps };
    },
  });
}

async function findMissingIndexes({ presenter, root }: CallRequest, call: Call): Promise<MissingIndex[]> {
  const inRoot = [root.where ?? [], root.having ?? [], ...(root.orderBy ?? []).map(({ expression }) => expression)];
  const find = (): MissingIndex[] => [
    ...inRoot.flatMap((sql) => missingInSql(unresolved(sql), 'root', call)),
    ...missingIndexes(presenter.definition.shape, 'root', call),
  ];
  let found = find();
  for (; call.catalog.due; found = find()) await readCatalog(call.catalog, call.session, call.dialect);
  return [...new Map(found.map((index) => [`${index.path} ${index.sql}`, index])).values()];
}

function adviceOf({ path, table, columns }: MissingIndex): string {
  return `An index on ${table} (${columns.join(', ')}) is missing, so ${path} reads more rows than it needs.`;
}

function wantsJson({ format }: PlanOptions): boolean {
  return format !== undefined && syntaxes.get(format.write)?.kind === 'json';
}

/** A server plans nothing for `in` an empty list, so there `someIntegers` stand in for the keys. */
function statementsOf(request: CallRequest, plan: Plan, target: Target, someIntegers: Key[]): [Step, Statement][] {
  const children = plan.batchedSteps.map((step): [Step, Statement] => [
    step,
    render(
      withCtes(step.sql, request.bindings.ctes, step.path),
      target.dialect,
      request.bindings,
      step.firstPosition(someIntegers) === undefined ? someIntegers : [],
    ),
  ]);
  return [[plan.root, statementOf(request, plan, target)], ...children];
}

async function databasePlan({ sql, texts, params }: Statement, { dialect, session }: Call): Promise<string> {
  // Settings cannot stand between `explain` and its statement.
  const explained = (text: string): string => `${dialect.explain} ${text.replace(/^\/\*M!.*?\*\/ /, '')}`;
  const lines: string[] = [];
  await session.read(
    { sql: explained(sql), texts: texts.with(0, explained(texts[0] as string)), params },
    (columns) => {
      const shown = dialect.explainsInLastColumn ? columns.slice(-1) : columns;
      const readers = shown.map((column) => column.textReader());
      if (shown.length > 1) lines.push(shown.map(({ name }) => name).join(' | '));
      return (row) => lines.push(readers.map((read) => String(read(row) ?? '')).join(' | '));
    },
  );
  return lines.join('\n');
}

/** How the relations and aggregates of a statement's rows are fetched, those of its stacked lists included. */
function fetchesOf({ fetches, children }: Step): Fetch[] {
  return fetches.flatMap((fetch) => {
    const list = children.find(({ kind, path }) => kind === 'stacked' && path === fetch.path);
    return list && fetch.as === 'stacked' ? [fetch, ...fetchesOf(list)] : [fetch];
  });
}

/** Why a step is a statement, and a sentence for each relation that shares it. */
function reasonOf(step: Step): string {
  const sentences = fetchesOf(step)
    .filter(({ as }) => as !== 'batched')
    .map(
      ({ path, as, reason }) =>
        `${path} is ${as === 'subquery' ? 'a ' : ''}${as}: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`,
    );
  return [step.reason, ...new Set(sentences)].join(' ');
}
