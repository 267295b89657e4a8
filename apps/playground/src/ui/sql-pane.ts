import type { Fetch } from '@pluckmap/core';
import type { Database } from '../choices.ts';
import type { Step } from '../sandbox/protocol.ts';
import { byId, clipped, counted, element, placeholder } from './dom.ts';
import { sqlBlock } from './highlight.ts';
import { Tabs } from './tabs.ts';

export class SqlPane {
  readonly #pane = byId('sql');
  readonly #tabs = new Tabs(this.#pane, ['Statements', 'Plan']);

  constructor() {
    for (const panel of Object.values(this.#tabs.panels)) {
      panel.append(placeholder('Nothing has run yet', "The presenter's statements will be here."));
    }
    this.#pane.append(element('p', { class: 'stale' }, 'Last good SQL'));
  }

  show(steps: readonly Step[], database: Database): void {
    const { Statements, Plan } = this.#tabs.panels;
    Statements.replaceChildren(...steps.map((step, index) => statement(step, index, database)));
    Plan.replaceChildren(planTree(steps));
  }

  set isStale(isStale: boolean) {
    this.#pane.classList.toggle('is-stale', isStale && this.#pane.querySelector('.step') !== null);
  }
}

function heading({ path, rowCount }: Step, index: number): HTMLElement {
  return element(
    'h3',
    {},
    element('span', { class: 'number' }, String(index + 1)),
    element('code', {}, path),
    rowCount !== undefined && element('small', {}, counted(rowCount, 'row')),
  );
}

function statement(step: Step, index: number, database: Database): HTMLElement {
  const values = step.params
    .slice(0, 100)
    .map((value, position) =>
      element(
        'li',
        {},
        element('span', {}, `${database === 'postgres' ? '$' : '?'}${position + 1}`),
        element('code', {}, clipped(value, 300)),
      ),
    );
  const omitted = step.params.length - values.length;
  if (omitted > 0) values.push(element('li', {}, `and ${omitted} more`));
  return element(
    'article',
    { class: 'step' },
    heading(step, index),
    sqlBlock(step.sql, database),
    values.length > 0 && element('ul', { class: 'values', 'aria-label': 'Bound values' }, ...values),
    index > 0 &&
      step.rowCount === undefined &&
      element('p', { class: 'note' }, "Not run, so its list of the parents' keys is empty."),
  );
}

/** Each step goes under the last one whose path leads to its own. */
function planTree(steps: readonly Step[]): HTMLElement {
  const tree = element('ul', { class: 'plan' });
  const placed: { readonly path: string; readonly branches: HTMLElement }[] = [];
  for (const [index, step] of steps.entries()) {
    const attributes = step.attributes ?? [];
    const branches = element('ul', {}, ...attributes.filter(({ as }) => as !== 'batched').map(sharedRelation));
    const node = element(
      'li',
      {},
      heading(step, index),
      element('p', {}, step.summary ?? 'The database could not plan this statement.'),
      ...(step.missingIndexes ?? []).map(({ sql }) =>
        element('p', { class: 'note' }, 'An index is missing: ', element('code', {}, sql)),
      ),
      step.databasePlan &&
        element('details', {}, element('summary', {}, "The database's plan"), element('pre', {}, step.databasePlan)),
      branches,
    );
    const parent = placed.findLast(({ path }) => step.path.startsWith(`${path}.`)) ?? placed[0];
    (parent?.branches ?? tree).append(node);
    placed.push({ path: step.path, branches });
  }
  return tree;
}

function sharedRelation({ path, as, reason }: Fetch): HTMLElement {
  return element(
    'li',
    {},
    element('h4', {}, element('code', {}, path), element('small', {}, as)),
    element('p', {}, reason),
  );
}
