import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { Session } from 'node:inspector/promises';
import type { AddressInfo } from 'node:net';
import type { Call, Entry } from '../contestants/entry.js';
import type { Target } from '../data/tables.js';
import { allocatedBy } from '../harness/allocation.js';
import type { Workload } from './workloads.js';

/** Milliseconds per call. */
export interface Sample {
  readonly wall: number;
  readonly cpu: number;
}

type Enter<Job> = (contestant: string, target: Target, workload: Job) => Promise<Entry<never>>;

/** Makes one contestant's calls, and measures them. */
export class Runner<Job = Workload> {
  readonly #enter: Enter<Job>;
  #connected: { url: string; entry: Entry<never> } | undefined;
  #server: Server | undefined;
  #turn = 0;
  #call: Call = () => Promise.reject(new Error('No workload is chosen.'));

  constructor(enter: Enter<Job>) {
    this.#enter = enter;
  }

  async choose(contestant: string, target: Target, workload: Job): Promise<void> {
    if (this.#connected?.url !== target.url) await this.close();
    this.#connected ??= { url: target.url, entry: await this.#enter(contestant, target, workload) };
    this.#call = this.#connected.entry.callFor(workload as never);
  }

  /** The output of one call, with objects as their JSON. */
  async output(turn: number): Promise<Uint8Array | number> {
    const output = await this.#call(turn);
    return output instanceof Uint8Array || typeof output === 'number' ? output : Buffer.from(JSON.stringify(output));
  }

  /** Calls until the process has worked for `milliseconds`, which gives the compiler the same time for everyone. */
  async warm(milliseconds: number): Promise<void> {
    const end = this.cpuTime() + milliseconds;
    while (this.cpuTime() < end) await this.#call(this.#turn++);
  }

  /** The mean of as many calls as fit in `milliseconds`, and at least one. */
  async time(milliseconds: number): Promise<Sample> {
    const [cpu, start] = [this.cpuTime(), performance.now()];
    let [calls, elapsed] = [0, 0];
    do {
      await this.#call(this.#turn++);
      calls++;
      elapsed = performance.now() - start;
    } while (elapsed < milliseconds);
    return { wall: elapsed / calls, cpu: (this.cpuTime() - cpu) / calls };
  }

  /** Bytes per call. */
  async allocated(calls: number): Promise<number> {
    const bytes = await allocatedBy(async () => {
      for (let made = 0; made < calls; made++) await this.#call(this.#turn++);
    });
    return bytes / calls;
  }

  /** Of all the process's threads, so the garbage collector counts. */
  cpuTime(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }

  /** Answers every HTTP request with the bytes of the turn in its path, and gives the port. */
  async serve(): Promise<number> {
    this.#server = createServer({ keepAliveTimeout: 0 }, ({ url = '' }, response) => {
      this.#call(Number(url.slice(1))).then(
        (body) => response.setHeader('content-type', 'application/json').end(body),
        (error) => response.writeHead(500).end(String(error)),
      );
    });
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return (this.#server.address() as AddressInfo).port;
  }

  async profile(path: string, milliseconds: number): Promise<void> {
    const session = new Session();
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.setSamplingInterval', { interval: 200 });
    await session.post('Profiler.start');
    await this.time(milliseconds);
    writeFileSync(path, JSON.stringify((await session.post('Profiler.stop')).profile));
    session.disconnect();
  }

  async close(): Promise<void> {
    this.#server?.close().closeAllConnections();
    await this.#connected?.entry.close();
    this.#server = undefined;
    this.#connected = undefined;
  }
}
