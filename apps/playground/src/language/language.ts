import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { assetText } from '../assets.ts';
import { Caller } from '../calls.ts';
import { fileNames, type Orm, type Sources } from '../choices.ts';
import { playgroundTypes } from '../content/connections.ts';
import type { Place } from '../sandbox/protocol.ts';
import type { Compiled } from './compile.ts';
import type { LanguageApi } from './worker.ts';

export type Checker = Caller<LanguageApi>;

function startWorker(): Checker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const service: Checker = new Caller(worker);
  worker.onerror = () => service.fail(new Error('TypeScript could not be loaded. Reload the page.'));
  return service;
}

/** TypeScript, in two workers, so that a slow type check never holds up a run. */
export class Language {
  readonly #compiler = startWorker();
  readonly #declared = new Set<Orm | 'common'>();
  #checker: Checker | undefined;

  compile(sources: Sources): Promise<Compiled> {
    return this.#compiler.call('compile', sources);
  }

  /** The type checker, with `sources` as its files. */
  async checker(orm: Orm, sources: Sources): Promise<Checker> {
    // The second worker waits for the first, and so finds the script in the browser's cache.
    if (!this.#checker) await this.#compiler.call('write', {});
    this.#checker ??= startWorker();
    const checker = this.#checker;
    const missing = (['common', orm] as const).filter((name) => !this.#declared.has(name));
    const declarations = await Promise.all(missing.map((name) => assetText(`${name}-types.json`)));
    for (const name of missing) this.#declared.add(name);
    const files = Object.fromEntries(fileNames.map((name) => [`/${name}`, sources[name]]));
    files['/node_modules/playground/index.d.ts'] = playgroundTypes(orm);
    // Not awaited, so that no other caller's files come between these and this caller's question.
    checker.call('write', Object.assign(files, ...declarations.map((text) => JSON.parse(text)))).catch(() => {});
    return checker;
  }
}

/** Where a place in a compiled script is in its source. */
export function originalPlace(place: Place, maps: Sources): Place | undefined {
  const { line, column } = originalPositionFor(new TraceMap(maps[place.file]), place);
  return line === null ? undefined : { file: place.file, line, column };
}
