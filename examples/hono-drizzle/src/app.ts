import { csv, desc, InvalidInputError, map, pluckMap } from '@pluckmap/adapter-drizzle';
import { eq } from 'drizzle-orm';
import { Hono } from 'hono';
import { BadParameterError, parametersOf } from '../../shared/parameters.js';
import { type Store, tracks } from './database.js';

export function createApp(db: Store): Hono {
  const trackCard = pluckMap(db).define(tracks, (track) => ({
    id: track.id,
    name: track.name,
    seconds: track.seconds,
    tags: map(track.tags, (tags) => tags.join(' ')),
    album: { id: track.album.id, title: track.album.title },
  }));

  const cardWith = (fields?: string[]) => (fields ? trackCard.only(fields) : trackCard);
  const tracksOf = (album?: number) =>
    db
      .select()
      .from(tracks)
      .where(album === undefined ? undefined : eq(tracks.albumId, album));

  const app = new Hono();

  app.get('/tracks', async (c) => {
    const { album, fields, size, after } = parametersOf(c.req.url);
    return c.json(
      await cardWith(fields).page(tracksOf(album), { size, after, orderBy: (track) => desc(track.seconds) }),
    );
  });

  app.get('/tracks.csv', (c) => {
    const { album, fields } = parametersOf(c.req.url);
    const format = csv();
    // The server cancels a body whose client hangs up, and drops the connection of one that fails.
    return c.body(cardWith(fields).stream(format, tracksOf(album).orderBy(tracks.id)), 200, {
      'content-type': format.contentType,
      'content-disposition': 'attachment; filename="tracks.csv"',
    });
  });

  app.onError((error, c) => {
    if (error instanceof InvalidInputError || error instanceof BadParameterError) {
      return c.json({ error: error.message }, 400);
    }
    console.error(error);
    return c.json({ error: 'Internal server error' }, 500);
  });

  return app;
}
