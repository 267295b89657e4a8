// Usage: npm run test:compat -- [target…] [options of vitest]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';
import { type Run, targets } from './targets.js';

const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith('-'));
const vitestOptions = firstOption < 0 ? [] : args.splice(firstOption);

const unknown = args.find((name) => !targets.has(name));
if (unknown !== undefined) {
  console.error(`There is no target "${unknown}". Choose from ${[...targets.keys()].join(', ')}.`);
  process.exit(2);
}

const outcomes: string[] = [];
for (const [name, prepare] of targets) {
  if (args.length > 0 && !args.includes(name)) continue;
  console.error(`\nTesting on ${name}`);
  const supervisor = new Supervisor();
  try {
    const passed = await runVitest(await prepare(supervisor));
    outcomes.push(`${name}: ${passed ? 'passed' : 'FAILED'}`);
    if (!passed) process.exitCode = 1;
  } finally {
    await supervisor.stop();
  }
}
console.log(outcomes.join('\n'));

async function runVitest({ runtime = [process.execPath], env, files }: Run): Promise<boolean> {
  const vitest = join(createRequire(import.meta.url).resolve('vitest/package.json'), '../vitest.mjs');
  const config = fileURLToPath(new URL('../vitest.config.ts', import.meta.url));
  const [program, ...flags] = runtime;
  const child = spawn(program, [...flags, vitest, 'run', '--config', config, ...files, ...vitestOptions], {
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  const [code] = await once(child, 'exit');
  return code === 0;
}
