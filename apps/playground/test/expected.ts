import { generateStore } from '@pluckmap/conformance/store';

/** Made when the format was new. It must open for good, so never change it. */
export const versionOneLink =
  '#v1=eJyNkDGO2zAQRa8ymYYSQMtFOgZapE2x2GLLdQpaHMuERYomx4gNQ4dJmWskFwtIeo0km2K7weDP_Pf_FemsXZgIFe4mzavJJkaJc3So8ODpjBKNZr3VKWvScbJMKDFx1EzjBRVuNQ97MigxRErkmSIqtC7MkeEKw3zyDAvs4uxAfA7TaTg4Hdba6MAUV9lEfNr4-0FeSAjuftOtzTYr6FwUw-wTw90LegiuM7Sznhoxko8kJDRjC_0DvIif35-mXz8-CAlj57UjWYGaseOoh0Nqv7b_vj6eKF6gLyCvH9vu254iNcIaIeFjvsktDHty-s-0leO57CXsdXrU_iKBL4HSO0qoANZAX08665lGis0byGoN_V-OzXXjAQqxKtVPJ-dTHq2RkOOr21-mMzctLBIiTZrtXGW1E_UK3oiyEBKuBV1Bzc-zglrMFyNgaWGBRWbrIv-P9U2rcrSqXUqFy2-1q9r9';

export const store = generateStore();

const { artist: artists, album: albums, track: tracks, genre: genres } = store;
const albumsOf = (artist) => albums.filter((album) => album.artist_id === artist.id);
const tracksOf = (album) => tracks.filter((track) => track.album_id === album.id);
const artistOf = (album) => artists[album.artist_id - 1];
const albumOf = (track) => albums[track.album_id - 1];
const total = (numbers) => (numbers.length === 0 ? null : numbers.reduce((sum, number) => sum + number));
const twoDigits = (number) => String(Math.floor(number)).padStart(2, '0');
const aboutAlbum = (id) => ({ album: albums[id - 1].title, by: artistOf(albums[id - 1]).name });
const chartOf = ({ id, last_name, title }) => ({
  name: last_name,
  title,
  reports: store.employee.filter(({ reports_to }) => reports_to === id).map(chartOf),
});
const shelved = artists.slice(0, 3).flatMap(albumsOf);

const listed = albums
  .map((album) => ({
    id: album.id,
    title: album.title,
    artist: { name: artistOf(album).name },
    trackCount: tracksOf(album).length,
  }))
  .filter(({ title, artist, trackCount }) => /golden/i.test(`${title} ${artist.name}`) && trackCount >= 10)
  .sort((one, other) => other.trackCount - one.trackCount);

/** The result of each example, worked out from the store's rows with no SQL. */
export const expectedRows = {
  'album-cards': albums
    .filter(({ title }) => title.startsWith('Golden'))
    .slice(0, 5)
    .map((album) => ({
      title: album.title,
      link: `/albums/${album.id}`,
      artist: artistOf(album),
      trackCount: tracksOf(album).length,
    })),
  'flat-list': tracks
    .filter(({ name }) => name.startsWith('Midnight'))
    .slice(0, 10)
    .map(({ id, name, composer }) => ({ id, name, composer })),
  'computed-values': tracks.slice(0, 8).map(({ id, name, milliseconds, composer }) => ({
    type: 'Track',
    name,
    length: `${twoDigits(milliseconds / 60_000)}:${twoDigits((milliseconds / 1000) % 60)}`,
    credit: composer ?? 'Traditional',
    links: { self: `/tracks/${id}` },
  })),
  'csv-export': tracks.slice(0, 50).map((track) => ({
    track: track.name,
    genre: genres[track.genre_id - 1].name,
    album: { title: albumOf(track).title, artist: artistOf(albumOf(track)).name },
  })),
  'nested-lists': artists.slice(0, 2).map((artist) => ({
    name: artist.name,
    albums: albumsOf(artist).map((album) => ({ title: album.title, tracks: tracksOf(album).map(({ name }) => name) })),
  })),
  aggregates: artists.slice(0, 10).map((artist) => {
    const lengths = albumsOf(artist).flatMap((album) => tracksOf(album).map((track) => track.milliseconds));
    return {
      name: artist.name,
      albums: albumsOf(artist).length,
      tracks: lengths.length,
      milliseconds: total(lengths),
      hasEpic: lengths.some((length) => length > 500_000),
    };
  }),
  'top-three': genres.slice(0, 5).map((genre) => ({
    genre: genre.name,
    longest: tracks
      .filter((track) => track.genre_id === genre.id)
      .sort((a, b) => b.milliseconds - a.milliseconds)
      .slice(0, 3)
      .map((track) => ({ name: track.name, artist: artistOf(albumOf(track)).name, milliseconds: track.milliseconds })),
  })),
  parameters: albums.slice(0, 6).map((album) => ({
    title: album.title,
    shortTracks: tracksOf(album).flatMap((track) => (track.milliseconds < 180_000 ? [track.name] : [])),
  })),
  polymorphism: [
    { stars: 5, body: 'Not one weak song.', subject: aboutAlbum(3) },
    { stars: 4, body: 'Even better on stage.', subject: { artist: artists[1].name } },
    { stars: 5, body: 'On repeat all week.', subject: { track: tracks[13].name } },
    { stars: 3, body: 'A slow start, then it soars.', subject: aboutAlbum(1) },
    { stars: 2, body: 'Two minutes too long.', subject: { track: tracks[119].name } },
    { stars: 4, body: 'It grows on you.', subject: aboutAlbum(3) },
  ],
  tree: [chartOf(store.employee[0])],
  load: artists.slice(0, 3).map((artist) => ({
    name: artist.name,
    albums: albumsOf(artist).map((album) => ({
      title: album.title,
      cover: `/covers/${album.id}.jpg?ticket=${shelved.indexOf(album) + 1}`,
    })),
  })),
  'hand-written-sql': artists
    .filter((artist) => albumsOf(artist).length >= 6)
    .map((artist) => {
      const lines = store.invoice_line.filter((line) => albumOf(tracks[line.track_id - 1]).artist_id === artist.id);
      return { name: artist.name, sold: total(lines.map((line) => line.quantity)) };
    }),
  'list-endpoint': { rows: listed, next: null, previous: null, total: listed.length },
};
