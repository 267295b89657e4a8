import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchFolder } from '../harness/bundle.js';
import { type SuiteName, suiteNames } from '../options.js';
import { chart } from '../speed/chart.js';
import type { SpeedResult } from '../speed/suite.js';
import { suites } from '../suites.js';
import { readResults } from './stored-results.js';
import { reportText } from './table.js';

const docs = join(benchFolder, '../../docs');

export function resultsPath(suite: SuiteName): string {
  return join(benchFolder, 'results', `${suite}.jsonl`);
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function fillSection(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start === -1 || end < start) throw new Error(`The page needs ${open} and then ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${text.trim()}\n\n${page.slice(end)}`;
}

/** The text of each file in `docs` that the stored results decide. */
export function generatedDocs(): Map<string, string> {
  const [pagePath, chartPath] = [join(docs, 'performance.md'), join(docs, 'performance.svg')];
  const files = new Map<string, string>();
  let page = readFileSync(pagePath, 'utf8');
  for (const name of suiteNames) {
    const stored = readResults<never>(resultsPath(name));
    if (!stored) continue;
    const { command, date, machine, versions, store } = stored.environment;
    const origin = `From \`${command}\` on ${date}: ${machine}.`;
    const details = name === 'speed' ? ` The data is ${store}. Versions: ${versions}.` : '';
    page = fillSection(page, name, `${origin}${details}\n\n${reportText(suites[name].report(stored.results), true)}`);
    if (name === 'speed') files.set(chartPath, chart(stored.results as readonly SpeedResult[], store));
  }
  return files.set(pagePath, page);
}

export function writeDocs(): void {
  for (const [path, text] of generatedDocs()) writeFileSync(path, text);
}
