import initdbWasm from '../../../../node_modules/@electric-sql/pglite/dist/initdb.wasm?url';
import postgresData from '../../../../node_modules/@electric-sql/pglite/dist/pglite.data?url';
import postgresWasm from '../../../../node_modules/@electric-sql/pglite/dist/pglite.wasm?url';
import sqliteWasm from '../../../../node_modules/sql.js/dist/sql-wasm-browser.wasm?url';
import { assetText, download } from '../assets.ts';
import { type Choices, databases, hasEngine, orms } from '../choices.ts';
import { Frame } from './frame.ts';
import type { Outcome, Program } from './protocol.ts';

const engineFiles = { sqlite: [sqliteWasm], postgres: [postgresWasm, initdbWasm, postgresData] };

const runSeconds = 5;
const loadSeconds = 300;
const stopped = `The code ran for more than ${runSeconds} seconds, and was stopped.`;

/** Runs the visitor's code, one call at a time. After a time-out it starts afresh. */
export class Sandbox {
  #frame: Frame | undefined;

  /** Loads what `choices` need. `onLoading` gets their names, unless all is there. */
  async prepare({ orm, database }: Choices, onLoading: (names: string) => void): Promise<void> {
    // An earlier run may have left a loop behind in a timer, which is no fault of this one.
    await this.#frame?.within(runSeconds, stopped, this.#frame.runner.call('ping')).catch(() => {});
    if (this.#frame?.runner.hasFailed) this.#frame = undefined;

    const needsOrm = !this.#frame?.loaded.has(orm);
    const needsEngine = hasEngine(database) && !this.#frame?.loaded.has(database);
    if (!needsOrm && !needsEngine) return;
    const names = [needsOrm && orms[orm], needsEngine && databases[database]].filter(Boolean).join(' and ');
    onLoading(names);
    const [runner, ormBundle, engineBundle, files] = await Promise.all([
      assetText('runner.js'),
      needsOrm && assetText(`${orm}.js`),
      needsEngine && assetText(`${database}.js`),
      needsEngine && Promise.all(engineFiles[database].map(async (url) => (await download(url)).arrayBuffer())),
    ]);

    this.#frame ??= new Frame(runner);
    const frame = this.#frame;
    const load = async (name: string, call: Promise<void>): Promise<void> => {
      await frame.within(loadSeconds, `${names} did not start in time.`, call);
      frame.loaded.add(name);
    };
    if (ormBundle) await load(orm, frame.runner.call('loadOrm', orm, ormBundle));
    if (engineBundle && files) await load(database, frame.runner.call('loadEngine', database, engineBundle, files));
  }

  /** Call `prepare` first. */
  run(program: Program): Promise<Outcome> {
    const frame = this.#frame as Frame;
    return frame.within(runSeconds, stopped, frame.runner.call('run', program));
  }
}
