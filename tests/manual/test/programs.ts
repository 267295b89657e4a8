import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
const cache = fileURLToPath(new URL('../.cache', import.meta.url));

/** Keeps `files` in a folder where they find the packages, for as long as the test file runs. */
export function programsOf(files: () => Record<string, string>, compilerOptions = {}) {
  let folder: string;
  beforeAll(() => {
    mkdirSync(cache, { recursive: true });
    folder = mkdtempSync(join(cache, 'programs-'));
    const config = JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include: ['*.ts'] });
    for (const [name, text] of Object.entries({ ...files(), 'tsconfig.json': config })) {
      writeFileSync(join(folder, name), text);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const run = (command, args) =>
    new Promise((resolve) => {
      execFile(command, args, { cwd: folder }, (error, stdout, stderr) =>
        resolve({ failed: error !== null, stdout, stderr }),
      );
    });

  return {
    async expectToCompile() {
      const { failed, stdout, stderr } = await run(join(root, 'node_modules/.bin/tsc'), ['-p', '.']);
      expect(stdout + stderr).toBe('');
      expect(failed).toBe(false);
    },

    /** A `// =>` comment is text that the program must print. */
    async expectToRun(file: string, code: string) {
      const flags = ['--conditions=@pluckmap/source', '--import=tsx'];
      const { failed, stdout, stderr } = await run(process.execPath, [...flags, file]);
      expect(failed, stderr).toBe(false);
      const withoutSpace = (text) => text.replace(/\s+/g, '');
      for (const [, printed] of code.matchAll(/\/\/ => (.*)$/gm))
        expect(withoutSpace(stdout)).toContain(withoutSpace(printed));
    },
  };
}
