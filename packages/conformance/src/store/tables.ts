// The tables of the Chinook music store (© Luis Rocha, MIT licence), in snake_case.
// Decimals are strings with two places, and timestamps are 'YYYY-MM-DD HH:MM:SS'.

export type Genre = { id: number; name: string };
export type MediaType = { id: number; name: string };
export type Artist = { id: number; name: string };
export type Album = { id: number; title: string; artist_id: number };
export type Playlist = { id: number; name: string };
export type PlaylistTrack = { playlist_id: number; track_id: number };

export type Track = {
  id: number;
  name: string;
  album_id: number;
  media_type_id: number;
  genre_id: number;
  composer: string | null;
  milliseconds: number;
  bytes: number;
  unit_price: string;
};

export type Person = {
  first_name: string;
  last_name: string;
  address: string;
  city: string;
  state: string | null;
  country: string;
  postal_code: string | null;
  phone: string | null;
  fax: string | null;
  email: string;
};

export type Employee = Person & {
  id: number;
  title: string;
  reports_to: number | null;
  birth_date: string;
  hire_date: string;
};

export type Customer = Person & { id: number; company: string | null; support_rep_id: number };

export type Invoice = {
  id: number;
  customer_id: number;
  invoice_date: string;
  billing_address: string;
  billing_city: string;
  billing_state: string | null;
  billing_country: string;
  billing_postal_code: string | null;
  total: string;
};

export type InvoiceLine = { id: number; invoice_id: number; track_id: number; unit_price: string; quantity: number };

/**
 * The rows of each table of the music store.
 *
 * @example
 * const store: Store = generateStore();
 * store.album.map((album) => album.title);
 */
export type Store = {
  genre: Genre[];
  media_type: MediaType[];
  artist: Artist[];
  album: Album[];
  track: Track[];
  employee: Employee[];
  customer: Customer[];
  invoice: Invoice[];
  invoice_line: InvoiceLine[];
  playlist: Playlist[];
  playlist_track: PlaylistTrack[];
};

export type TableName = keyof Store;

export interface Column {
  readonly type: 'integer' | 'text' | 'decimal' | 'timestamp';
  readonly primary?: true;
  readonly nullable?: true;
  readonly references?: TableName;
}

const id: Column = { type: 'integer', primary: true };
const integer: Column = { type: 'integer' };
const text: Column = { type: 'text' };
const optionalText: Column = { type: 'text', nullable: true };
const decimal: Column = { type: 'decimal' };
const timestamp: Column = { type: 'timestamp' };
const keyOf = (references: TableName): Column => ({ type: 'integer', references });

const person: Record<keyof Person, Column> = {
  first_name: text,
  last_name: text,
  address: text,
  city: text,
  state: optionalText,
  country: text,
  postal_code: optionalText,
  phone: optionalText,
  fax: optionalText,
  email: text,
};

const tables: { [Name in TableName]: Record<keyof Store[Name][number], Column> } = {
  genre: { id, name: text },
  media_type: { id, name: text },
  artist: { id, name: text },
  album: { id, title: text, artist_id: keyOf('artist') },
  track: {
    id,
    name: text,
    album_id: keyOf('album'),
    media_type_id: keyOf('media_type'),
    genre_id: keyOf('genre'),
    composer: optionalText,
    milliseconds: integer,
    bytes: integer,
    unit_price: decimal,
  },
  employee: {
    id,
    ...person,
    title: text,
    reports_to: { ...keyOf('employee'), nullable: true },
    birth_date: timestamp,
    hire_date: timestamp,
  },
  customer: { id, ...person, company: optionalText, support_rep_id: keyOf('employee') },
  invoice: {
    id,
    customer_id: keyOf('customer'),
    invoice_date: timestamp,
    billing_address: text,
    billing_city: text,
    billing_state: optionalText,
    billing_country: text,
    billing_postal_code: optionalText,
    total: decimal,
  },
  invoice_line: { id, invoice_id: keyOf('invoice'), track_id: keyOf('track'), unit_price: decimal, quantity: integer },
  playlist: { id, name: text },
  playlist_track: {
    playlist_id: { ...keyOf('playlist'), primary: true },
    track_id: { ...keyOf('track'), primary: true },
  },
};

/** Each table comes after those that it refers to, so this is an order in which they can be filled. */
export const tableNames = Object.keys(tables) as readonly TableName[];

export function columnsOf(table: TableName): [name: string, column: Column][] {
  return Object.entries(tables[table]);
}

export type Row = Record<string, string | number | null>;

/** Builds a store table by table, for code that works from `columnsOf` and not from the row types. */
export function buildStore(rowsOf: (table: TableName) => Row[]): Store {
  return Object.fromEntries(tableNames.map((table) => [table, rowsOf(table)])) as Store;
}
