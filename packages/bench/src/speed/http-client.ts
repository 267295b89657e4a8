import { Agent, get } from 'node:http';
import { concurrency } from './workloads.js';

const agent = new Agent({ keepAlive: true });
let turns = 0;

/** The body of one response, in its chunks. */
export function request(port: number, turn: number): Promise<Buffer[]> {
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path: `/${turn}`, agent }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      response.on('end', () => {
        if (response.statusCode === 200) resolve(chunks);
        else reject(new Error(`The server answered ${response.statusCode}: ${Buffer.concat(chunks)}`));
      });
    }).on('error', reject);
  });
}

/** Keeps several requests in flight for `milliseconds`. */
export async function load(port: number, milliseconds: number): Promise<{ requests: number; elapsed: number }> {
  const start = performance.now();
  let requests = 0;
  async function user(): Promise<void> {
    do {
      await request(port, turns++);
      requests++;
    } while (performance.now() - start < milliseconds);
  }
  await Promise.all(Array.from({ length: concurrency }, user));
  return { requests, elapsed: performance.now() - start };
}
