import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { findProgram } from './programs.js';
import type { Supervisor } from './supervisor.js';

export const loopback = '127.0.0.1';
export const maxConnections = 500;

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, loopback);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export interface Certificate {
  readonly certificate: string;
  readonly key: string;
}

/** Writes a self-signed certificate into `folder`. Without `openssl` there is none, and a server speaks plain TCP. */
export async function makeCertificate(supervisor: Supervisor, folder: string): Promise<Certificate | undefined> {
  const openssl = findProgram('openssl');
  if (!openssl) return undefined;
  const certificate = join(folder, 'certificate.pem');
  const key = join(folder, 'key.pem');
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 30 -subj /CN=localhost'.split(' ');
  await supervisor.run({ file: openssl, args: [...request, '-keyout', key, '-out', certificate] });
  return { certificate, key };
}
