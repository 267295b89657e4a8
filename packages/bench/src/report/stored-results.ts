import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Environment } from './environment.js';

export interface Stored<Result> {
  readonly environment: Environment;
  readonly results: readonly Result[];
}

const version = 1;

/** A line for the environment and then one for each result, which keeps a diff readable. */
export function storeResults(path: string, { environment, results }: Stored<unknown>): void {
  const round = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    [{ version, environment }, ...results].map((line) => `${JSON.stringify(line, round)}\n`).join(''),
  );
}

export function readResults<Result>(path: string): Stored<Result> | undefined {
  if (!existsSync(path)) return undefined;
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  const [header, ...results] = lines.map((line) => JSON.parse(line));
  if (header.version !== version) throw new Error(`${path} is not of version ${version}. Run its suite with --write.`);
  return { environment: header.environment, results };
}
