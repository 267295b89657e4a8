// Says what the tests need and this machine lacks, before the minutes that an install takes. It runs before any
// dependency exists, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { env } = process;
const output = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' }).stdout ?? '';
const find = (name) =>
  [...(env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
const versionOf = (name) => (find(name) ? output(find(name), '--version') : '');

const listed = (env.PLUCKMAP_DATABASES ?? '').split(',').flatMap((name) => name.trim() || []);
const server = (name, title, isInstalled) => {
  const variable = `PLUCKMAP_${name.toUpperCase()}_URL`;
  const isSupplied = env[variable] || (listed.length > 0 && !listed.includes(name)) || isInstalled();
  return isSupplied ? [] : [`${title}: put it on the PATH, or set ${variable} to a running server's URL.`];
};
const hasBrowser = () =>
  env.PLUCKMAP_CHROMIUM ||
  ['chromium', 'chromium-browser', 'google-chrome'].some(find) ||
  existsSync('/Applications/Google Chrome.app');

// On Debian, the tests unpack whatever is missing.
if (output('apt-get', 'indextargets', '--no-release-info', '--format', '$(REPO_URI)').includes('debian'))
  process.exit(0);

const servers = [
  ...server('postgres', 'PostgreSQL 18 or later', () => Number(/\d+/.exec(versionOf('postgres'))) >= 18),
  ...server('mysql', 'MySQL', () => /^(?!.*MariaDB).+/.test(versionOf('mysqld'))),
  ...server('mariadb', 'MariaDB', () => find('mariadbd')),
];
const browser = hasBrowser()
  ? []
  : ['Chromium, for the tests in apps/: install it or Chrome, or set PLUCKMAP_CHROMIUM.'];
if (servers.length + browser.length > 0) {
  console.error(
    `The tests need what this machine lacks:\n\n${[...servers, ...browser].map((line) => `- ${line}\n`).join('')}`,
  );
  console.error('`npm run test:quick` needs none of it: it runs the pure tests and SQLite.');
  console.error('PLUCKMAP_DATABASES=postgres,sqlite narrows `npm test` to the databases that you have.');
}
// Without a browser, all other tests can still run.
process.exitCode = servers.length > 0 ? 1 : 0;
