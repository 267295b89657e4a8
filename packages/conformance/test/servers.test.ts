import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase, selectedDatabases, startServers } from '@pluckmap/conformance/servers';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
});

describe('selectedDatabases', () => {
  test.each([
    [undefined, ['postgres', 'mysql', 'mariadb', 'sqlite']],
    ['', ['postgres', 'mysql', 'mariadb', 'sqlite']],
    ['sqlite, mysql,sqlite', ['sqlite', 'mysql']],
  ])('reads %j', (value, names) => {
    vi.stubEnv('PLUCKMAP_DATABASES', value);
    expect(selectedDatabases()).toEqual(names);
  });

  test('names the choices when given an unknown database', () => {
    vi.stubEnv('PLUCKMAP_DATABASES', 'sqlite,pg');
    expect(selectedDatabases).toThrow('there is no database "pg". Choose from postgres, mysql, mariadb, sqlite.');
  });
});

describe.each(selectedDatabases())('a test database on %s', (name) => {
  const order = name === 'mysql' || name === 'mariadb' ? '`order`' : '"order"';

  async function createWithTable() {
    const database = await createDatabase(name);
    onTestFinished(database.drop);
    await database.execute(`CREATE TABLE note (id INTEGER PRIMARY KEY, ${order} TEXT)`);
    return database;
  }

  test('does not see the tables of another', async () => {
    await createWithTable();
    const other = await createDatabase(name);
    onTestFinished(other.drop);
    await expect(other.execute('SELECT * FROM note')).rejects.toThrow(/note/);
  });

  test('inserts text as it is, under a reserved column name', async () => {
    const database = await createWithTable();
    await database.insert('note', [{ id: 1 }, { id: 2, order: 'it\'s "?" $1 \\ 🎸' }, { id: 3, order: 'third' }]);
    const sql = `SELECT * FROM note WHERE id < ${name === 'postgres' ? '$1' : '?'} ORDER BY id`;
    expect(await database.execute(sql, [3])).toEqual([
      { id: 1, order: null },
      { id: 2, order: 'it\'s "?" $1 \\ 🎸' },
    ]);
  });

  test('inserts more values than one statement can bind', async () => {
    const database = await createWithTable();
    await database.insert(
      'note',
      Array.from({ length: 35_001 }, (_, id) => ({ id, order: 'x' })),
    );
    const [{ count }] = await database.execute('SELECT count(*) AS count FROM note');
    expect(Number(count)).toBe(35_001);
  });

  if (name === 'sqlite') {
    test('has no file once dropped', async () => {
      const database = await createWithTable();
      expect(existsSync(database.url)).toBe(true);
      await database.drop();
      expect(existsSync(database.url)).toBe(false);
    });
  } else {
    test('can be dropped while a transaction is left open', async () => {
      const database = await createWithTable();
      const open = () =>
        name === 'postgres' ? new pg.Client(database.url).connect() : mysql.createConnection(database.url);
      const connection = await open();
      connection.on('error', () => {});
      await connection.query('BEGIN');
      await connection.query('SELECT * FROM note');
      await database.drop();
      await expect(open()).rejects.toThrow(/does not exist|Unknown database/);
    });
  }
});

// All servers share one supervisor, so the one that starts fastest stands for them.
describe.each(selectedDatabases().filter((name) => name === 'postgres'))('startServers for %s', (name) => {
  function useEmptyTemporaryFolder() {
    const folder = mkdtempSync(join(tmpdir(), 'pluckmap-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    chmodSync(folder, 0o711);
    vi.stubEnv('TMPDIR', folder);
    vi.stubEnv('PLUCKMAP_POSTGRES_URL', undefined);
    return () => readdirSync(folder).filter((entry) => entry.startsWith('pluckmap'));
  }

  async function isListening(url) {
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    return once(socket, 'connect')
      .then(
        () => true,
        () => false,
      )
      .finally(() => socket.destroy());
  }

  test('uses a server from the environment, and leaves it running', async () => {
    const url = process.env.PLUCKMAP_POSTGRES_URL;
    const servers = await startServers([name, 'sqlite']);
    await servers.stop();
    expect(servers.env).toEqual({ PLUCKMAP_POSTGRES_URL: url });
    expect(await isListening(url)).toBe(true);
  });

  test('leaves no server and no data after stop()', async () => {
    const leftovers = useEmptyTemporaryFolder();
    const servers = await startServers([name]);
    const url = servers.env.PLUCKMAP_POSTGRES_URL;
    expect([await isListening(url), leftovers().length]).toEqual([true, 1]);
    await servers.stop();
    expect([await isListening(url), leftovers().length]).toEqual([false, 0]);

    vi.stubEnv('PLUCKMAP_POSTGRES_URL', url);
    await expect(startServers([name])).rejects.toThrow('Cannot connect to the server in PLUCKMAP_POSTGRES_URL');
  });

  test('leaves no server and no data when its process is killed', async () => {
    const leftovers = useEmptyTemporaryFolder();
    const script = `
      const { startServers } = await import('${new URL('../src/servers/index.ts', import.meta.url)}');
      console.log((await startServers(['postgres'])).env.PLUCKMAP_POSTGRES_URL);
      process.stdin.resume();`;
    const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '--eval', script]);
    const url = String(await once(child.stdout, 'data')).trim();
    expect([await isListening(url), leftovers().length]).toEqual([true, 1]);
    child.kill('SIGKILL');
    await expect.poll(leftovers, { timeout: 20_000 }).toEqual([]);
    expect(await isListening(url)).toBe(false);
  });
});
