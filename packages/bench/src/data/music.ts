import type { TestDatabase } from '@pluckmap/conformance/servers';
import type { Store } from '@pluckmap/conformance/store';
import { finishTables, musicIndexes, series, storedTime } from './tables.js';

type Track = Omit<Store['track'][number], 'media_type_id'>;
type Sale = ReturnType<typeof salesOf>[number];

/** The part of the music store that the workloads read, and a wide table made from its invoices. */
export type Music = Pick<Store, 'genre' | 'artist' | 'album'> & { track: Track[]; sale: Sale[] };

export function musicOf(store: Store): Music {
  const { genre, artist, album } = store;
  const track = store.track.map(({ media_type_id: _, ...rest }) => rest);
  return { genre, artist, album, track, sale: salesOf(store) };
}

export function byId<Row extends { id: number }>(rows: readonly Row[]): (id: number) => Row {
  const index = new Map(rows.map((row) => [row.id, row]));
  return (id) => index.get(id) as Row;
}

const thirtyDays = 30 * 24 * 3600 * 1000;

function salesOf(store: Store) {
  const [invoiceOf, customerOf, trackOf] = [byId(store.invoice), byId(store.customer), byId(store.track)];
  return store.invoice_line.map((line) => {
    const invoice = invoiceOf(line.invoice_id);
    const customer = customerOf(invoice.customer_id);
    const soldAt = new Date(`${invoice.invoice_date.replace(' ', 'T')}Z`);
    return {
      id: line.id,
      invoice_id: invoice.id,
      sold_at: soldAt.toISOString(),
      due_at: new Date(soldAt.getTime() + thirtyDays).toISOString(),
      quantity: line.quantity,
      unit_price: line.unit_price,
      total: invoice.total,
      customer: `${customer.first_name} ${customer.last_name}`,
      email: customer.email,
      address: invoice.billing_address,
      city: invoice.billing_city,
      state: invoice.billing_state,
      country: invoice.billing_country,
      postal_code: invoice.billing_postal_code,
      // In the order in which PostgreSQL and MySQL keep keys: shortest first.
      details: { gift: line.id % 7 === 0, tags: ['web', customer.country], track: trackOf(line.track_id).name },
    };
  });
}

/** For each table that is copied, the columns that hold an id, and the table whose id it is. */
const idColumns = {
  artist: { id: 'artist' },
  album: { id: 'album', artist_id: 'artist' },
  track: { id: 'track', album_id: 'album' },
  sale: { id: 'sale' },
} as const;

type CopiedTable = keyof typeof idColumns;

/** How far each copy of a table moves its ids. */
function stepsOf(music: Music, table: CopiedTable): Map<string, number> {
  const highestId = (owner: CopiedTable): number => Math.max(...music[owner].map(({ id }) => id));
  return new Map(Object.entries(idColumns[table]).map(([column, owner]) => [column, highestId(owner)]));
}

/** `scale` copies of the store, as `loadMusic` leaves them in the database. */
export function scaleMusic(music: Music, scale: number): Music {
  function copies<Table extends CopiedTable>(table: Table): Music[Table] {
    const steps = stepsOf(music, table);
    const copyOf = (row: Record<string, unknown>, copy: number): unknown => {
      const moved = { ...row };
      for (const [column, step] of steps) moved[column] = Number(row[column]) + copy * step;
      return moved;
    };
    return Array.from({ length: scale }, (_, copy) => music[table].map((row) => copyOf(row, copy))).flat() as never;
  }
  return { ...music, artist: copies('artist'), album: copies('album'), track: copies('track'), sale: copies('sale') };
}

/** Sends the store once, and has the server make the other copies. */
export async function loadMusic(database: TestDatabase, music: Music, scale: number): Promise<void> {
  const time = storedTime(database.name);
  const sale = music.sale.map((row) => ({
    ...row,
    sold_at: time(row.sold_at),
    due_at: time(row.due_at),
    details: JSON.stringify(row.details),
  }));
  for (const [table, rows] of Object.entries({ ...music, sale })) await database.insert(table, rows);

  for (const table of scale > 1 ? (Object.keys(idColumns) as CopiedTable[]) : []) {
    const steps = stepsOf(music, table);
    const columns = Object.keys(music[table][0] ?? {});
    const values = columns.map((column) => (steps.has(column) ? `${column} + n * ${steps.get(column)}` : column));
    await database.execute(
      `INSERT INTO ${table} (${columns}) SELECT ${values} FROM ${series(scale - 1)} CROSS JOIN ${table} ORDER BY n, id`,
    );
  }
  await finishTables(database, musicIndexes);
}
