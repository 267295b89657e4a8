import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchFolder } from '../harness/bundle.js';
import { type SuiteName, suiteNames } from '../options.js';
import { chart } from '../speed/chart.js';
import { scorecard } from '../speed/report.js';
import type { RaceResult } from '../speed/verdicts.js';
import { suites } from '../suites.js';
import { readResults } from './stored-results.js';
import { markdown, reportText } from './table.js';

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

/** The text of each file that the stored results decide. */
export function generatedDocs(): Map<string, string> {
  const [resultsPage, manualPage] = [join(benchFolder, 'README.md'), join(docs, 'performance.md')];
  const files = new Map<string, string>();
  let page = readFileSync(resultsPage, 'utf8');
  for (const name of suiteNames) {
    const stored = readResults<never>(resultsPath(name));
    if (!stored) continue;
    const { command, date, machine, versions, store } = stored.environment;
    const origin = `From \`${command}\` on ${date}: ${machine}.`;
    const details = name === 'speed' ? ` The music is ${store}. Versions: ${versions}.` : '';
    const { verdicts, tables } = suites[name].report(stored.results);
    // The scorecard comes last, and stands in the manual alone.
    const shown = name === 'speed' ? tables.slice(0, -1) : tables;
    page = fillSection(page, name, `${origin}${details}\n\n${reportText({ verdicts, tables: shown }, true)}`);
    if (name !== 'speed') continue;
    const races = stored.results as readonly RaceResult[];
    const card = `${markdown(scorecard(races), true).replace('###', '##')}\n${origin}`;
    files.set(manualPage, fillSection(readFileSync(manualPage, 'utf8'), 'scorecard', card));
    files.set(join(docs, 'performance.svg'), chart(races));
  }
  return files.set(resultsPage, page);
}

export function writeDocs(): void {
  for (const [path, text] of generatedDocs()) writeFileSync(path, text);
}
