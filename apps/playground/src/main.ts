import { type Choices, databases, orms, strategies } from './choices.ts';
import { examples } from './content/examples.ts';
import { Job } from './job.ts';
import { type Checker, Language, originalPlace } from './language/language.ts';
import { fragmentOf, stateOf } from './link.ts';
import type { Failure, Outcome } from './sandbox/protocol.ts';
import { Sandbox } from './sandbox/sandbox.ts';
import { CodePanes, editableFiles } from './ui/code-panes.ts';
import { radioGroup, showNotice, showStatus, themeButton } from './ui/controls.ts';
import { byId, counted } from './ui/dom.ts';
import { ResultPane } from './ui/result-pane.ts';
import { SqlPane } from './ui/sql-pane.ts';
import { Workspace } from './workspace.ts';

const typingPauseMs = 300;

const workspace = new Workspace();
const language = new Language();
const sandbox = new Sandbox();
const sqlPane = new SqlPane();
const resultPane = new ResultPane();
const codePanes = new CodePanes({
  checker,
  onEdit: (file, text) => change(() => workspace.edit(file, text), typingPauseMs),
  onReset: (file) => change(() => workspace.reset(file)),
});

const running = new Job(run, showBusy);
const checking = new Job(checkTypes, showBusy);
const linking = new Job(writeLink, showBusy);

const exampleList = byId<HTMLSelectElement>('example');
const requestBox = byId<HTMLInputElement>('request');
const showOrm = radioGroup('orm', orms, (orm) => change(() => (workspace.orm = orm)));
const showDatabase = radioGroup('database', databases, (name) => change(() => workspace.chooseDatabase(name)));
const showStrategy = radioGroup('strategy', strategies, (strategy) => change(() => (workspace.strategy = strategy)));

function checker(): Promise<Checker> {
  return language.checker(workspace.orm, workspace.sources);
}

function change(apply: () => void, delayMs = 0): void {
  apply();
  linking.request(delayMs);
  refresh(delayMs);
}

function refresh(delayMs = 0): void {
  exampleList.value = workspace.example.id;
  byId('summary').textContent = workspace.example.summary;
  byId('request-box').hidden = !workspace.hasList;
  if (requestBox.value !== workspace.request) requestBox.value = workspace.request;
  showOrm(workspace.orm);
  showDatabase(workspace.database);
  showStrategy(workspace.strategy);
  codePanes.show(workspace);
  running.request(delayMs);
  checking.request(delayMs);
  showBusy();
}

function showBusy(): void {
  document
    .querySelector('main')
    ?.setAttribute('aria-busy', String(running.isBusy || checking.isBusy || linking.isBusy));
}

async function run(isCurrent: () => boolean): Promise<void> {
  const { choices, sources, request } = workspace;
  const slow = setTimeout(() => byId('status').dataset.state === 'busy' || showStatus('Running…', 'busy'), 400);
  try {
    const [compiled] = await Promise.all([
      language.compile(sources),
      sandbox.prepare(choices, (names) => showStatus(`Loading ${names}…`, 'busy')),
    ]);
    if (!isCurrent()) return;
    if ('failure' in compiled) return showOutcome(compiled, choices);
    const { failure, ...made } = await sandbox.run({ ...choices, request, scripts: compiled.scripts });
    const place = failure?.place && originalPlace(failure.place, compiled.maps);
    if (isCurrent()) showOutcome({ ...made, failure: failure && { ...failure, place } }, choices);
  } catch (error) {
    const { name, message } = error as Failure;
    if (isCurrent()) showOutcome({ failure: { name, message } }, choices);
  } finally {
    clearTimeout(slow);
  }
}

/** What an outcome lacks stays as the last good run left it. */
function showOutcome({ steps, output, failure }: Outcome, { database }: Choices): void {
  if (steps) sqlPane.show(steps, database);
  if (output) resultPane.show(output);
  else if (!failure) resultPane.showNotRun(database);
  sqlPane.isStale = steps === undefined;
  resultPane.isStale = failure !== undefined;
  codePanes.showFailure(failure);

  const statements = counted(steps?.length ?? 0, 'statement');
  if (failure) showStatus('The last run failed', 'failed');
  else if (!output) showStatus(`${statements} for ${databases[database]}, not run`, 'done');
  else showStatus(`${counted(output.rowCount, 'result')} from ${statements} on ${databases[database]}`, 'done');
}

async function checkTypes(isCurrent: () => boolean): Promise<void> {
  try {
    const service = await checker();
    const [type, ...faults] = await Promise.all([
      service.call('resultType'),
      ...editableFiles.map((file) => service.call('errors', file)),
    ]);
    if (!isCurrent()) return;
    resultPane.showType(type);
    for (const [index, file] of editableFiles.entries()) codePanes.showTypeErrors(file, faults[index] ?? []);
  } catch (error) {
    showNotice(`The types could not be checked. ${(error as Error).message}`);
  }
}

/** Where the code no longer fits in a link, the address must not go on holding an older version of it. */
async function writeLink(isCurrent: () => boolean): Promise<void> {
  const fragment = await fragmentOf(workspace.shared).catch(() => '');
  if (isCurrent()) history.replaceState(null, '', location.pathname + location.search + fragment);
}

async function openLink(): Promise<void> {
  try {
    if (location.hash) workspace.open(await stateOf(location.hash));
    showNotice(undefined);
  } catch (error) {
    showNotice((error as Error).message);
  }
  refresh();
}

async function share(): Promise<void> {
  try {
    history.replaceState(null, '', await fragmentOf(workspace.shared));
  } catch (error) {
    return showNotice((error as Error).message);
  }
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice('The link is copied. It holds your code and choices, and nothing was sent anywhere.');
  } catch {
    showNotice('The link is in the address bar, ready to copy.');
  }
}

exampleList.append(...examples.map(({ id, title }, index) => new Option(`${index + 1}. ${title}`, id)));
exampleList.addEventListener('change', () => change(() => workspace.chooseExample(exampleList.value)));
requestBox.addEventListener('input', () => change(() => (workspace.request = requestBox.value), typingPauseMs));
themeButton(byId('theme'));
byId('run').addEventListener('click', () => refresh());
byId('share').addEventListener('click', share);
addEventListener('hashchange', openLink);
addEventListener('keydown', ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && refresh());
void openLink();
