import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from './projects.js';

// An empty PATH has no apt-get, as on a machine that is not Debian.
const check = (env = {}) =>
  spawnSync(process.execPath, ['scripts/check-machine.js'], { cwd: root, env: { PATH: '', ...env }, encoding: 'utf8' });

test('away from Debian, npm test names each missing server, and the way to run SQLite alone', () => {
  const { status, stderr } = check();
  const inSbin = { POSTGRES: 'postgres', MYSQL: 'mysqld', MARIADB: 'mariadbd' };
  expect(status).toBe(1);
  for (const [name, program] of Object.entries(inSbin)) {
    if (!existsSync(`/usr/sbin/${program}`)) expect(stderr).toContain(`set PLUCKMAP_${name}_URL`);
  }
  expect(stderr).toContain('npm run test:quick');
});

test('a server that is supplied, or left out, is not asked for', () => {
  const supplied = {
    PLUCKMAP_DATABASES: 'postgres, sqlite',
    PLUCKMAP_POSTGRES_URL: 'given',
    PLUCKMAP_CHROMIUM: 'given',
  };
  expect(check(supplied)).toMatchObject({ status: 0, stderr: '' });
});
