import { csv, map, NotFoundError, pluckMap } from '@pluckmap/adapter-drizzle';
import { Hono } from 'hono';
import { type Store, tracks } from './database.js';

export function createApp(db: Store): Hono {
  const trackCard = pluckMap(db).define(tracks, (track) => ({
    id: track.id,
    name: track.name,
    seconds: track.seconds,
    tags: map(track.tags, (tags) => tags.join(' ')),
    album: { id: track.album.id, title: track.album.title },
  }));

  const trackList = trackCard.list({
    filter: ['name', 'seconds', 'album.id'],
    sort: ['id', 'name', 'seconds'],
    search: ['name', 'album.title'],
    defaultSort: '-seconds',
    total: true,
  });

  const app = new Hono();

  app.get('/tracks', (c) => trackList.toResponse(c.req.raw));

  app.get('/tracks/:id', async (c) => c.json(await trackCard.findOrThrow(c.req.param('id'))));

  app.get('/tracks.csv', async (c) => {
    // The server cancels a body whose client hangs up, and drops the connection of one that fails.
    const response = await trackList.toResponse(c.req.url, undefined, { format: csv() });
    if (response.ok) response.headers.set('content-disposition', 'attachment; filename="tracks.csv"');
    return response;
  });

  app.onError((error, c) => {
    if (error instanceof NotFoundError) return c.json({ detail: 'There is no such track.' }, 404);
    console.error(error);
    return c.json({ detail: 'Internal server error' }, 500);
  });

  return app;
}
