import { type Database, databases } from '../choices.ts';
import type { Output } from '../sandbox/protocol.ts';
import { button, byId, clipped, element, placeholder } from './dom.ts';
import { jsonBlock, typeScriptBlock } from './highlight.ts';
import { resultTable } from './table.ts';
import { Tabs } from './tabs.ts';

const maxCharacters = 60_000;
const maxJsonLength = 20_000_000;

export class ResultPane {
  readonly #pane = byId('result');
  readonly #tabs = new Tabs(this.#pane, ['JSON', 'Table', 'CSV', 'Type'], () => this.#offerDownload());
  readonly #download = button('Download', () => this.#save());
  #output: Output | undefined;

  constructor() {
    this.#tabs.bar.append(this.#download);
    this.#pane.append(element('p', { class: 'stale' }, 'Last good result'));
    this.#showNothing('Nothing has run yet', 'The result will be here.');
    this.#tabs.panels.Type.append(placeholder('Loading the types…'));
  }

  show(output: Output): void {
    const { panels } = this.#tabs;
    const { json, csv } = output;
    if (json.length > maxJsonLength)
      throw new RangeError('The result is too large for this page. Give the query a limit.');
    const result: unknown[] | { rows: unknown[] } = JSON.parse(json);
    const rows = Array.isArray(result) ? result : result.rows;
    const { table, isWhole } = resultTable(rows);
    panels.JSON.replaceChildren(...excerpt(JSON.stringify(result, null, 2), jsonBlock));
    panels.Table.replaceChildren(rows.length > 0 ? table : placeholder('No rows', 'The query chose none.'));
    if (!isWhole) panels.Table.append(cutShort());
    if (typeof csv === 'string') panels.CSV.replaceChildren(...excerpt(csv, (text) => element('pre', {}, text)));
    else panels.CSV.replaceChildren(placeholder('This shape has no CSV', csv.message));
    this.#output = output;
    this.#offerDownload();
  }

  showNotRun(database: Database): void {
    this.#showNothing(
      `${databases[database]} is not run here`,
      'The playground has no engine for it, so it shows only the SQL. Choose SQLite or PostgreSQL to see the rows.',
    );
  }

  showType(type: string): void {
    this.#tabs.panels.Type.replaceChildren(typeScriptBlock(`// Infer<typeof presenter>\ntype Row = ${type};`));
  }

  set isStale(isStale: boolean) {
    this.#pane.classList.toggle('is-stale', isStale && this.#output !== undefined);
  }

  #showNothing(title: string, detail: string): void {
    for (const name of ['JSON', 'Table', 'CSV'] as const) {
      this.#tabs.panels[name].replaceChildren(placeholder(title, detail));
    }
    this.#output = undefined;
    this.#offerDownload();
  }

  /** The file for the selected tab. */
  #file(): File | undefined {
    const { selected } = this.#tabs;
    const [text, name, type] =
      selected === 'CSV'
        ? [this.#output?.csv, 'result.csv', 'text/csv']
        : [this.#output?.json, 'result.json', 'application/json'];
    return typeof text === 'string' && selected !== 'Type' ? new File([text], name, { type }) : undefined;
  }

  #offerDownload(): void {
    this.#download.hidden = this.#file() === undefined;
  }

  #save(): void {
    const file = this.#file() as File;
    const href = URL.createObjectURL(file);
    element('a', { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}

function excerpt(text: string, block: (text: string) => HTMLElement): HTMLElement[] {
  return [block(clipped(text, maxCharacters)), ...(text.length > maxCharacters ? [cutShort()] : [])];
}

function cutShort(): HTMLElement {
  return element('p', { class: 'note' }, 'Only the start is shown. The download has all of it.');
}
