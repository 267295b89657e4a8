import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import { generateStore, loadStore, readStore, scaleStore } from '@pluckmap/conformance/store';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
});

describe('generateStore', () => {
  const store = generateStore();

  test('gives the same store every time', () => {
    expect(generateStore()).toEqual(store);
  });

  test("is about Chinook's size", () => {
    expect([store.artist.length, store.album.length, store.invoice.length]).toEqual([275, 347, 412]);
    expect(store.track.length).toBeGreaterThan(3300);
    expect(store.track.length).toBeLessThan(3700);
    expect(store.playlist_track).toHaveLength(8695);
  });

  test('has quotes, commas, non-ASCII text, nulls and artists without albums', () => {
    const names = store.track.map((track) => track.name).join('');
    for (const pattern of [/"/, /'/, /,/, /ç/, /夜/]) expect(names).toMatch(pattern);
    expect(store.track.some((track) => track.composer === null)).toBe(true);
    expect(new Set(store.album.map((album) => album.artist_id)).size).toBeLessThan(store.artist.length);
  });

  test("makes each invoice's total the sum of its lines", () => {
    for (const invoice of store.invoice) {
      const lines = store.invoice_line.filter((line) => line.invoice_id === invoice.id);
      expect(invoice.total).toBe(lines.reduce((sum, line) => sum + line.unit_price * line.quantity, 0).toFixed(2));
    }
  });
});

describe('scaleStore', () => {
  const store = generateStore();
  const scaled = scaleStore(store, 3);

  test('points each copy at its own parents and at the shared genres', () => {
    const [first] = store.track;
    expect(scaled.track).toHaveLength(3 * store.track.length);
    expect(scaled.track[2 * store.track.length]).toEqual({ ...first, id: 2 * store.track.length + 1, album_id: 695 });
    expect(scaled.genre).toEqual(store.genre);
  });

  test('keeps a null reference null', () => {
    expect(scaled.employee.slice(8, 11).map((employee) => employee.reports_to)).toEqual([null, 9, 10]);
  });

  test.each([0, 1.5, Number.NaN])('refuses the factor %s', (factor) => {
    expect(() => scaleStore(store, factor)).toThrow('whole number of 1 or more');
  });
});

describe('readStore', () => {
  function useChinookFile(content) {
    const folder = mkdtempSync(join(tmpdir(), 'pluckmap-chinook-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'chinook.json'), JSON.stringify(content));
    vi.stubEnv('CHINOOK_JSON', join(folder, 'chinook.json'));
  }

  test('renames columns, and spells decimals, timestamps and missing text one way', () => {
    const empty = 'Genre MediaType Artist Album Track Employee Customer InvoiceLine Playlist PlaylistTrack'.split(' ');
    const billing = { BillingAddress: 'Kai 1', BillingCity: 'Kiel', BillingState: '', BillingCountry: 'Germany' };
    useChinookFile({
      ...Object.fromEntries(empty.map((table) => [table, []])),
      Invoice: [{ InvoiceId: 7, CustomerId: 2, InvoiceDate: '2021-01-02T00:00:00', ...billing, Total: 9.9 }],
    });
    expect(readStore().invoice).toEqual([
      {
        id: 7,
        customer_id: 2,
        invoice_date: '2021-01-02 00:00:00',
        billing_address: 'Kai 1',
        billing_city: 'Kiel',
        billing_state: null,
        billing_country: 'Germany',
        billing_postal_code: null,
        total: '9.90',
      },
    ]);
  });

  test('refuses a file that is not Chinook', () => {
    useChinookFile({ Genre: [] });
    expect(readStore).toThrow(/CHINOOK_JSON: cannot read .*it has no table MediaType/);
  });
});

describe.each(selectedDatabases())('loadStore on %s', (name) => {
  test('stores every row, under enforced foreign keys', async () => {
    const store = scaleStore(readStore(), 2);
    const database = await createDatabase(name);
    onTestFinished(database.drop);
    await loadStore(database, store);

    for (const [table, rows] of Object.entries(store)) {
      const [{ count }] = await database.execute(`SELECT count(*) AS count FROM ${table}`);
      expect({ table, count: Number(count) }).toEqual({ table, count: rows.length });
    }
    expect(await database.execute('SELECT name, composer FROM track ORDER BY id')).toEqual(
      store.track.map(({ name, composer }) => ({ name, composer })),
    );
    const orphan = { id: 100_000, title: 'Orphan', artist_id: 100_000 };
    await expect(database.insert('album', [orphan])).rejects.toThrow(/foreign key/i);
  });
});
