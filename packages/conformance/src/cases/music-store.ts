import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { count, desc, many, map, one, sum } from '../harness/vocabulary.js';
import { readStore, type Store } from '../store/index.js';

let cachedStore: Store | undefined;

function theStore(): Store {
  cachedStore ??= readStore();
  return cachedStore;
}

function byId<Row extends { id: number }>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => a.id - b.id);
}

/** Looks up the rows that have a value in `column`, in order of id. */
function indexBy<Row extends { id: number }>(rows: readonly Row[], column: keyof Row): (value: unknown) => Row[] {
  const groups = new Map<unknown, Row[]>();
  for (const row of byId(rows)) groups.set(row[column], [...(groups.get(row[column]) ?? []), row]);
  return (value) => groups.get(value) ?? [];
}

function total(prices: readonly string[]): string | null {
  const cents = prices.reduce((sofar, price) => sofar + Math.round(Number(price) * 100), 0);
  return prices.length === 0 ? null : (cents / 100).toFixed(2);
}

/** The ids on the `other` side of the playlists' junction, in order, for the row `id` on `side`. */
function linkedIds(side: 'playlist_id' | 'track_id', id: number): number[] {
  const other = side === 'playlist_id' ? 'track_id' : 'playlist_id';
  const links = theStore().playlist_track.filter((link) => link[side] === id);
  return links.map((link) => link[other]).sort((a, b) => a - b);
}

export const musicStore = topic('the music store', (test) => {
  test('artists, their albums, their tracks and each genre', async ({ pm, models, from }) => {
    const store = theStore();
    const albumsOf = indexBy(store.album, 'artist_id');
    const tracksOf = indexBy(store.track, 'album_id');
    const genre = indexBy(store.genre, 'id');
    const catalogue = pm.define(models.artist, (artist) => ({
      name: artist.name,
      albums: many(artist.albums, (album) => ({
        title: album.title,
        tracks: many(album.tracks, (track) => ({
          name: track.name,
          composer: track.composer,
          price: track.unit_price,
          genre: one(track.genre, ({ name }) => ({ name })),
        })),
      })),
    }));
    const expected = byId(store.artist).map((artist) => ({
      name: artist.name,
      albums: albumsOf(artist.id).map((album) => ({
        title: album.title,
        tracks: tracksOf(album.id).map((track) => ({
          name: track.name,
          composer: track.composer,
          price: track.unit_price,
          genre: { name: genre(track.genre_id)[0]?.name },
        })),
      })),
    }));
    await expectPresented(catalogue, from('artist'), expected);
  });

  test("artist cards with each album's three longest tracks", async ({ pm, models, from }) => {
    const store = theStore();
    const albumsOf = indexBy(store.album, 'artist_id');
    const tracksOf = indexBy(store.track, 'album_id');
    const genre = indexBy(store.genre, 'id');
    const card = pm.define(models.artist, (artist) => ({
      type: 'Artist',
      links: { self: map(artist.id, (id) => `/artists/${id}`) },
      albumCount: count(artist.albums),
      albums: many(artist.albums, (album) =>
        many(album.tracks, (track) => [track.name, track.genre.name], {
          orderBy: (track) => desc(track.milliseconds),
          limit: 3,
        }),
      ),
    }));
    const expected = byId(store.artist)
      .slice(5, 45)
      .map((artist) => ({
        type: 'Artist',
        links: { self: `/artists/${artist.id}` },
        albumCount: albumsOf(artist.id).length,
        albums: albumsOf(artist.id).map((album) =>
          tracksOf(album.id)
            .toSorted((a, b) => b.milliseconds - a.milliseconds)
            .slice(0, 3)
            .map((track) => [track.name, genre(track.genre_id)[0]?.name]),
        ),
      }));
    await expectPresented(card, from('artist', { limit: 40, offset: 5 }), expected);
  });

  test('playlists and their tracks, by way of the junction', async ({ pm, models, from }) => {
    const card = pm.define(models.playlist, (playlist) => ({
      name: playlist.name,
      tracks: many(playlist.playlist_tracks.track, (track) => track.id),
    }));
    const expected = byId(theStore().playlist).map(({ id, name }) => ({ name, tracks: linkedIds('playlist_id', id) }));
    expect(await card.toObjects(from('playlist'))).toEqual(expected);
    expect(await card.toJson(from('playlist'))).toBe(JSON.stringify(expected));
  });

  test('playlists and tracks, from both sides', { needs: 'many-to-many relations' }, async ({ pm, models, from }) => {
    const { playlist: playlists, track: tracks } = theStore();
    const tracksOf = pm.define(models.playlist, (playlist) => many(playlist.tracks, (track) => track.id));
    const playlistsOf = pm.define(models.track, (track) => many(track.playlists, (playlist) => playlist.id));
    const expectedTracks = byId(playlists).map(({ id }) => linkedIds('playlist_id', id));
    const expectedPlaylists = byId(tracks)
      .slice(0, 200)
      .map(({ id }) => linkedIds('track_id', id));
    expect(await tracksOf.toJson(from('playlist'))).toBe(JSON.stringify(expectedTracks));
    await expectPresented(playlistsOf, from('track', { limit: 200 }), expectedPlaylists);
  });

  test('invoices with their dates, totals and lines', async ({ pm, models, from }) => {
    const store = theStore();
    const linesOf = indexBy(store.invoice_line, 'invoice_id');
    const customer = indexBy(store.customer, 'id');
    const card = pm.define(models.invoice, (invoice) => ({
      date: invoice.invoice_date,
      total: invoice.total,
      customer: invoice.customer.last_name,
      listPrice: sum(invoice.lines.unit_price),
      lines: many(invoice.lines, (line) => [line.track_id, line.unit_price, line.quantity]),
    }));
    const expected = byId(store.invoice).map((invoice) => ({
      date: new Date(`${invoice.invoice_date.replace(' ', 'T')}Z`),
      total: invoice.total,
      customer: customer(invoice.customer_id)[0]?.last_name,
      listPrice: total(linesOf(invoice.id).map((line) => line.unit_price)),
      lines: linesOf(invoice.id).map((line) => [line.track_id, line.unit_price, line.quantity]),
    }));
    await expectPresented(card, from('invoice'), expected);
  });

  test('employees with their manager, their reports and their sales', async ({ pm, models, from }) => {
    const store = theStore();
    const employee = indexBy(store.employee, 'id');
    const reportsOf = indexBy(store.employee, 'reports_to');
    const customersOf = indexBy(store.customer, 'support_rep_id');
    const invoicesOf = indexBy(store.invoice, 'customer_id');
    const card = pm.define(models.employee, ({ manager, reports, customers }) => ({
      manager: manager.last_name,
      reports: many(reports, (report) => report.id),
      sales: sum(customers.invoices.total),
    }));
    const expected = byId(store.employee).map(({ id, reports_to }) => ({
      manager: employee(reports_to)[0]?.last_name ?? null,
      reports: reportsOf(id).map((report) => report.id),
      sales: total(customersOf(id).flatMap((customer) => invoicesOf(customer.id).map((invoice) => invoice.total))),
    }));
    await expectPresented(card, from('employee'), expected);
  });
});
