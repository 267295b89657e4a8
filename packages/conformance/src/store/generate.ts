import { artistName, fullName, genres, mediaTypes, personName, phrase, places, title } from './names.js';
import { Random } from './random.js';
import type { Album, Customer, Employee, Person, Store, Track } from './tables.js';

/**
 * An invented store of about Chinook's size, the same on every call. It runs in a browser too.
 *
 * @example
 * await loadStore(database, generateStore());
 */
export function generateStore(): Store {
  const random = new Random(20_240_229);
  const genre = genres.map((name, index) => ({ id: index + 1, name }));
  const media_type = mediaTypes.map((name, index) => ({ id: index + 1, name }));
  const artist = artistNames(random, 275).map((name, index) => ({ id: index + 1, name }));
  const album = numbered(347, (id) => ({ id, title: title(random), artist_id: random.favour(artist).id }));
  const track = generateTracks(random, album, { genre, media_type });
  const employee = generateEmployees(random);
  const customer = generateCustomers(random, employee);
  return {
    genre,
    media_type,
    artist,
    album,
    track,
    employee,
    customer,
    ...generateSales(random, customer, track),
    ...generatePlaylists(random, track),
  };
}

function numbered<Row>(count: number, make: (id: number) => Row): Row[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

function timestamp(year: number, daysLater: number, seconds = 0): string {
  return new Date(Date.UTC(year, 0, 1 + daysLater, 0, 0, seconds)).toISOString().slice(0, 19).replace('T', ' ');
}

function artistNames(random: Random, count: number): string[] {
  const names = new Set<string>();
  while (names.size < count) names.add(artistName(random));
  return [...names];
}

function generateTracks(random: Random, albums: Album[], lookups: Pick<Store, 'genre' | 'media_type'>): Track[] {
  const tracks: Track[] = [];
  for (const album of albums) {
    const genre = random.favour(lookups.genre);
    const mediaType = random.favour(lookups.media_type);
    const composers = numbered(3, () => fullName(random));
    const price = random.chance(0.06) ? '1.99' : '0.99';
    for (let left = random.between(2, 18); left > 0; left--) {
      const milliseconds = random.between(95_000, 520_000);
      tracks.push({
        id: tracks.length + 1,
        name: title(random),
        album_id: album.id,
        media_type_id: mediaType.id,
        genre_id: genre.id,
        composer: random.chance(0.28) ? null : random.sample(composers, random.between(1, 3)).join(', '),
        milliseconds,
        bytes: milliseconds * 32 + random.between(0, 99_999),
        unit_price: price,
      });
    }
  }
  return tracks;
}

function generatePerson(random: Random, mailbox: string): Person {
  const phone = (): string => `+1 (${random.between(201, 989)}) 555-01${random.between(10, 99)}`;
  return {
    ...personName(random),
    address: `${random.between(1, 980)} ${phrase(random)} Road`,
    ...random.favour(places),
    postal_code: random.chance(0.93) ? String(random.between(1000, 99_999)).padStart(5, '0') : null,
    phone: random.chance(0.95) ? phone() : null,
    fax: random.chance(0.2) ? phone() : null,
    email: `${mailbox}@example.com`,
  };
}

const supportTitle = 'Support Agent';

const positions = [
  { title: 'General Manager', reports_to: null },
  { title: 'Head of Sales', reports_to: 1 },
  { title: supportTitle, reports_to: 2 },
  { title: supportTitle, reports_to: 2 },
  { title: supportTitle, reports_to: 2 },
  { title: 'Head of Engineering', reports_to: 1 },
  { title: 'Engineer', reports_to: 6 },
  { title: 'Engineer', reports_to: 6 },
];

function generateEmployees(random: Random): Employee[] {
  return positions.map((position, index) => ({
    id: index + 1,
    ...generatePerson(random, `staff${index + 1}`),
    ...position,
    birth_date: timestamp(1960, random.between(0, 12_000)),
    hire_date: timestamp(2015, random.between(0, 2000)),
  }));
}

function generateCustomers(random: Random, employees: Employee[]): Customer[] {
  const agents = employees.filter((employee) => employee.title === supportTitle);
  return numbered(59, (id) => ({
    id,
    ...generatePerson(random, `customer${id}`),
    company: random.chance(0.2) ? `${phrase(random)}, Ltd.` : null,
    support_rep_id: random.pick(agents).id,
  }));
}

function generateSales(
  random: Random,
  customers: Customer[],
  tracks: Track[],
): Pick<Store, 'invoice' | 'invoice_line'> {
  const lines: Store['invoice_line'] = [];
  const invoice = numbered(412, (id) => {
    const customer = random.pick(customers);
    let cents = 0;
    for (const track of new Set(numbered(random.between(1, 10), () => random.pick(tracks)))) {
      const quantity = random.chance(0.05) ? 2 : 1;
      lines.push({ id: lines.length + 1, invoice_id: id, track_id: track.id, unit_price: track.unit_price, quantity });
      cents += Math.round(Number(track.unit_price) * 100) * quantity;
    }
    return {
      id,
      customer_id: customer.id,
      // In opening hours, so that no time falls into a zone's daylight-saving gap.
      invoice_date: timestamp(2021, id * 4 + random.between(0, 3), random.between(8 * 3600, 20 * 3600)),
      billing_address: customer.address,
      billing_city: customer.city,
      billing_state: customer.state,
      billing_country: customer.country,
      billing_postal_code: customer.postal_code,
      total: (cents / 100).toFixed(2),
    };
  });
  return { invoice, invoice_line: lines };
}

const playlistSizes = [3200, 0, 210, 40, 1500, 0, 12, 3100, 1, 220, 36, 80, 25, 24, 30, 15, 200, 2];

function generatePlaylists(random: Random, tracks: Track[]): Pick<Store, 'playlist' | 'playlist_track'> {
  return {
    playlist: numbered(playlistSizes.length, (id) => ({ id, name: `${phrase(random)} Mix` })),
    playlist_track: playlistSizes.flatMap((size, index) =>
      random.sample(tracks, size).map((track) => ({ playlist_id: index + 1, track_id: track.id })),
    ),
  };
}
