import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** A server binary and how to call it. */
export interface ServerProgram {
  readonly file: string;
  /** Arguments that come before the server's own. */
  readonly args: readonly string[];
  /** The folder that holds its `share` and `lib`. */
  readonly prefix: string;
}

/** Looks on the PATH, then in `/usr/sbin`, where Debian puts servers but which only root has on the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Where a program that was fetched is kept between runs. */
export function cacheFolder(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'pluckmap', `${name}-${process.arch}`);
}
