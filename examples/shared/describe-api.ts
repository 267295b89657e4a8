import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { get, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createStore } from './store.js';

interface RunningApi {
  /** Listening on loopback. */
  readonly server: Server;
  /** Runs a statement on the application's own connection. */
  query(sql: string): unknown[] | Promise<unknown[]>;
  close(): unknown;
}

/** The three examples serve one API, so they share their tests. `source` is the folder of its `main.ts`. */
export function describeApi(name: string, source: URL, start: (file: string) => Promise<RunningApi>): void {
  describe(name, () => {
    let folder: string;
    let store: Database.Database;
    let api: RunningApi;
    const urlOf = (path) => `http://127.0.0.1:${api.server.address().port}${path}`;
    const json = async (path) => (await fetch(urlOf(path))).json();
    // On SQLite, the rows of a stream wait in a temporary table.
    const openStreams = async () =>
      (await api.query("select name from sqlite_temp_master where type = 'table'")).length;

    /** Changes the data for one test. */
    function change(statement: string) {
      store.exec(statement);
      onTestFinished(() => {
        store.exec('delete from track; delete from album');
        createStore(store.name);
      });
    }

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'pluckmap-example-'));
      store = new Database(createStore(join(folder, 'store.sqlite')));
      api = await start(store.name);
    });

    afterAll(async () => {
      api.server.closeAllConnections();
      api.server.close();
      await api.close();
      store.close();
      rmSync(folder, { recursive: true });
    });

    test('tracks come longest first, twenty to a page', async () => {
      const { rows } = await json('/tracks');
      expect(rows).toHaveLength(20);
      expect(rows.slice(0, 2)).toEqual([
        { id: 2, name: 'Mudflat', seconds: 540, tags: 'rock live', album: { id: 1, title: 'Low Water' } },
        { id: 1, name: 'Ebb', seconds: 420, tags: 'folk', album: { id: 1, title: 'Low Water' } },
      ]);
    });

    test('fields picks attributes, nested ones too', async () => {
      const { rows } = await json('/tracks?fields=name,album.title&page[size]=1');
      expect(rows).toEqual([{ name: 'Mudflat', album: { title: 'Low Water' } }]);
    });

    test('pages follow each other through a tie, and the last has no next', async () => {
      const first = await json('/tracks?filter[album.id]=2&fields=id&page[size]=1');
      expect(first.rows).toEqual([{ id: 3 }]);
      expect(await json(`/tracks?filter[album.id]=2&fields=id&page[size]=1&page[after]=${first.next}`)).toEqual({
        rows: [{ id: 4 }],
        next: null,
        previous: expect.any(String),
        total: 2,
      });
      const { next } = await json('/tracks?page[size]=2');
      expect((await json(`/tracks?fields=id&page[size]=3&page[after]=${next}`)).rows).toEqual([
        { id: 3 },
        { id: 4 },
        { id: 239 },
      ]);
    });

    test('filters, search and sort combine, with a total', async () => {
      const page = await json(
        '/tracks?filter[seconds][gte]=400&filter[album.id]=1&filter[album.id]=2&search=salt&sort=name&fields=id',
      );
      expect(page).toEqual({ rows: [{ id: 4 }, { id: 3 }], next: null, previous: null, total: 2 });
    });

    test('a track is found by its id, and any other text is a 404', async () => {
      expect(await json('/tracks/2')).toMatchObject({ name: 'Mudflat', album: { title: 'Low Water' } });
      for (const id of ['0', 'abc', '9'.repeat(30)]) expect((await fetch(urlOf(`/tracks/${id}`))).status).toBe(404);
    });

    test.each([
      ['/tracks?fields=nmae', 'fields'],
      ['/tracks?fields=__proto__', 'fields'],
      ['/tracks.csv?fields=album.nope', 'fields'],
      ['/tracks?page[after]=nonsense', 'page[after]'],
      ['/tracks?page[size]=101', 'page[size]'],
      ['/tracks?filter[seconds][lt]=1&filter[seconds][lt]=2', 'filter[seconds][lt]'],
      ['/tracks.csv?filter[album.id]=first', 'filter[album.id]'],
    ])('%s is a 400 about %s', async (path, parameter) => {
      const response = await fetch(urlOf(path));
      expect([response.status, await response.json()]).toMatchObject([400, { detail: expect.any(String), parameter }]);
    });

    test('a fault of the server is a 500 that shows no SQL', async () => {
      silenceErrors();
      store.exec('alter table album rename to gone');
      onTestFinished(() => void store.exec('alter table gone rename to album'));
      const response = await fetch(urlOf('/tracks'));
      expect([response.status, await response.json()]).toEqual([500, { detail: 'Internal server error' }]);
    });

    test('the download is CSV that a spreadsheet reads as text', async () => {
      const response = await fetch(urlOf('/tracks.csv?filter[album.id]=2'));
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': expect.stringMatching(/^attachment; filename="?tracks\.csv"?$/),
      });
      expect((await response.text()).split('\n')).toEqual([
        'id,name,seconds,tags,album.id,album.title',
        '3,"The ""Brine"" Song",420,"",2,"Salt, Vol. 2"',
        `4,'=Tide,400,folk,2,"Salt, Vol. 2"`,
        '',
      ]);
    });

    test('the download streams every row', async () => {
      const response = await fetch(urlOf('/tracks.csv?fields=id&sort=id'));
      const ids = Array.from({ length: 10_000 }, (_, index) => index + 1);
      expect(response.headers.get('transfer-encoding')).toBe('chunked');
      expect(await response.text()).toBe(`id\n${ids.join('\n')}\n`);
    });

    test('a stalled download blocks nobody, and a client that hangs up leaks nothing', async () => {
      // 30 MB is more than the sockets can buffer, so the download cannot finish unread.
      change("update album set title = printf('%3000s', title) where id = 3");
      const [response] = await once(get(urlOf('/tracks.csv')), 'response');
      await once(response, 'readable');
      expect((await json('/tracks?fields=id&page[size]=1')).rows).toEqual([{ id: 2 }]);
      expect(await openStreams()).toBe(1);
      response.destroy();
      await expect.poll(openStreams, { timeout: 10_000 }).toBe(0);
    });

    test.each([1, 9000])('a failure at row %i breaks the download off, and is logged', async (id) => {
      const logged = silenceErrors();
      change(`update track set tags = 'not JSON' where id = ${id}`);
      const download = async () => (await fetch(urlOf('/tracks.csv'))).text();
      await expect(download()).rejects.toThrow(/terminated|fetch failed/);
      await expect.poll(() => logged.mock.calls.join()).toMatch(/not valid JSON|root\.tags/);
      await expect.poll(openStreams).toBe(0);
    });

    test('the program starts with no set-up, on loopback', async () => {
      const program = spawn(process.execPath, ['--conditions=@pluckmap/source', '--import=tsx', 'main.ts'], {
        cwd: source,
        env: { ...process.env, PORT: '0' },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      onTestFinished(() => void program.kill());
      const [line] = await once(createInterface(program.stdout), 'line');
      expect(line).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\/tracks$/);
      const response = await fetch(`${line.split(' ').at(-1)}?fields=name&page[size]=1`);
      expect((await response.json()).rows).toEqual([{ name: 'Mudflat' }]);
    });
  });
}

function silenceErrors() {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  return logged;
}
