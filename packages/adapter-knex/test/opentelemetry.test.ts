import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import { expect, onTestFinished, test } from 'vitest';

const program = ['--conditions=@pluckmap/source', '--import=tsx', `${import.meta.dirname}/opentelemetry-program.ts`];
const cases = [
  { name: 'mysql', plain: '' },
  { name: 'mariadb', plain: '1' },
].filter(({ name }) => selectedDatabases().includes(name));

test.each(cases)("mysql2's spans show placeholders on $name, with plain drivers $plain", async ({ name, plain }) => {
  const database = await createDatabase(name);
  onTestFinished(() => database.drop());
  const env = { ...process.env, PLUCKMAP_PLAIN_DRIVERS: plain };
  const { stdout } = await promisify(execFile)(process.execPath, [...program, database.url], { env });
  const { rows, recorded } = JSON.parse(stdout);

  expect(rows).toEqual([{ secret: 'hunter2', sent: expect.stringMatching(/'hunter2'.*traceparent/s) }]);
  expect(recorded).toContainEqual(expect.stringContaining('select ? as secret'));
  expect(recorded.join()).not.toContain('hunter2');
});
