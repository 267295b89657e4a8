import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs what `npm run demo` or `npm run bench` does, after the install. */
export function runScript(name, args) {
  const script = fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['--conditions=@pluckmap/source', '--import=tsx', script, ...args],
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}
