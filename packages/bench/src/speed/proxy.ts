import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { Target } from '../data/tables.js';

/** Lends `use` the same database behind a loopback proxy that holds each request for `delay` milliseconds. */
export async function withDelay<Result>(
  target: Target,
  delay: number,
  use: (target: Target) => Promise<Result>,
): Promise<Result> {
  const url = new URL(target.url);
  const upstream = { host: url.hostname, port: Number(url.port || (target.name === 'postgres' ? 5432 : 3306)) };
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ ...upstream, noDelay: true });
    for (const socket of [client, server]) socket.on('error', () => socket.destroy());
    client.on('close', () => server.destroy());
    server.on('close', () => client.destroy()).pipe(client);
    forwardLate(client, server, delay);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  try {
    return await use({ ...target, url: url.href });
  } finally {
    proxy.close();
  }
}

/** It polls the clock, because a timer is only good to a millisecond. */
function forwardLate(from: Socket, to: Socket, delay: number): void {
  const held: { chunk: Buffer; due: number }[] = [];
  function release(): void {
    for (; held[0] && held[0].due <= performance.now(); held.shift()) to.write(held[0].chunk);
    if (held.length > 0) setImmediate(release);
  }
  from.on('data', (chunk) => {
    if (held.push({ chunk, due: performance.now() + delay }) === 1) setImmediate(release);
  });
}
