import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type * as Tour from './demo/tour.js';
import { bundle } from './harness/bundle.js';
import { exitWith } from './harness/progress.js';
import { adapters } from './orms/adapters.js';

try {
  const { values } = parseArgs({ options: { orm: { type: 'string', default: 'drizzle' }, help: { type: 'boolean' } } });
  const adapter = adapters.find((name) => name === values.orm);
  if (!adapter) throw new Error(`--orm: there is no "${values.orm}". Choose from ${adapters.join(', ')}.`);
  if (values.help) {
    console.log(`Usage: npm run demo -- [--orm ${adapters.join('|')}]`);
  } else {
    const { tour }: typeof Tour = await import(pathToFileURL(await bundle('demo/tour.ts')).href);
    await tour(adapter, readFileSync(new URL('contestants/music/presenters.ts', import.meta.url), 'utf8'));
  }
} catch (error) {
  exitWith(error);
}
