import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { programsOf, root } from './programs.js';

// A project with no `lib` setting gets the DOM's types, whose ReadableStream is not Node's.

const read = (name) => readFileSync(join(root, 'docs', name), 'utf8');
const programs = programsOf(
  () => ({
    'db.ts': read('db.ts'),
    'streams.ts': [...read('streams.md').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, block]) => block).join('\n'),
  }),
  { target: 'esnext', lib: null },
);

test("the samples of streams compile under TypeScript's default libraries", { timeout: 120_000 }, () =>
  programs.expectToCompile(),
);
