import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly user?: { readonly uid: number; readonly gid: number } | undefined;
  readonly input?: string;
  /** How to end the process at once. `KILL` unless that would leave something behind. */
  readonly stopSignal?: 'KILL' | 'QUIT';
}

const startTimeoutSeconds = 180;

// Reads lists of "SIGNAL:pid" until its input closes, then acts on the last one. The system closes that pipe however
// this process ends, SIGKILL included, so no signal handler is needed and none competes with the test runner's.
const janitorScript = `
while read -r line; do running=$line; done
for entry in $running; do kill -s "\${entry%:*}" -- "-\${entry#*:}"; done
tries=0
for entry in $running; do
  while [ $tries -lt 50 ] && kill -0 "\${entry#*:}"; do sleep 0.1; tries=$((tries + 1)); done
done
rm -rf "$1"`;

/** A temporary folder and the processes that work in it. Neither outlives this process. */
export class Supervisor {
  readonly folder: string = mkdtempSync(join(tmpdir(), 'pluckmap-servers-'));
  readonly #janitor = spawn('sh', ['-c', janitorScript, 'janitor', this.folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  readonly #running = new Set<string>();
  #launched = 0;
  #stopped: Promise<unknown> | undefined;

  constructor() {
    // Lets a server that drops root reach its own subfolder.
    chmodSync(this.folder, 0o711);
    this.#janitor.unref();
  }

  /** Runs a command to its end, and rejects with its output if it fails. */
  async run(command: Command): Promise<void> {
    const { child, failure } = await this.#launch(command);
    const [code] = await once(child, 'exit');
    if (code !== 0) throw failure('failed');
  }

  /** Starts a server, and resolves once `connect` does. */
  async serve(command: Command, connect: () => Promise<void>): Promise<void> {
    const { child, failure } = await this.#launch(command);
    child.unref();
    const deadline = Date.now() + startTimeoutSeconds * 1000;
    while (child.exitCode === null && child.signalCode === null) {
      try {
        return await connect();
      } catch (error) {
        if (Date.now() > deadline) throw failure(`did not answer in ${startTimeoutSeconds} s (${error})`);
        await delay(100);
      }
    }
    throw failure('ended before it took a connection');
  }

  /** Ends every process and removes the folder. */
  async stop(): Promise<void> {
    if (!this.#stopped) {
      this.#janitor.ref();
      this.#stopped = once(this.#janitor, 'exit');
      this.#janitor.stdin.end();
    }
    await this.#stopped;
  }

  async #launch(command: Command): Promise<{ child: ChildProcess; failure(what: string): Error }> {
    if (this.#stopped) throw new Error('The servers have been stopped.');
    const logPath = join(this.folder, `${++this.#launched}.log`);
    const log = openSync(logPath, 'w');
    const child = spawn(command.file, command.args, {
      ...command.user,
      cwd: this.folder,
      detached: true,
      stdio: [command.input === undefined ? 'ignore' : 'pipe', log, log],
    });
    closeSync(log);
    if (child.pid !== undefined) this.#track(child, `${command.stopSignal ?? 'KILL'}:${child.pid}`);
    // A process that ends without reading its input is reported by its exit code.
    child.stdin?.on('error', () => {}).end(command.input);
    await once(child, 'spawn');
    return {
      child,
      failure: (what) => new Error(`${basename(command.file)} ${what}:\n${readFileSync(logPath, 'utf8').slice(-2000)}`),
    };
  }

  #track(child: ChildProcess, entry: string): void {
    const tellJanitor = (): void => {
      if (!this.#stopped) this.#janitor.stdin.write(`${[...this.#running].join(' ')}\n`);
    };
    this.#running.add(entry);
    tellJanitor();
    child.once('exit', () => {
      this.#running.delete(entry);
      tellJanitor();
    });
  }
}
