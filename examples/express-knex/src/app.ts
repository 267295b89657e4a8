import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { csv, InvalidInputError, map, NotFoundError, pluckMap } from '@pluckmap/adapter-knex';
import express, { type ErrorRequestHandler, type Express } from 'express';
import type { Knex } from 'knex';
import { schema } from './database.js';

export function createApp(knex: Knex): Express {
  const trackCard = pluckMap(knex, { schema }).define('track', (track) => ({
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

  const app = express();

  app.get('/tracks', async (request, response) => {
    response.type('json').send(await trackList.toJson(request.query));
  });

  app.get('/tracks/:id', async (request, response) => {
    response.json(await trackCard.findOrThrow(request.params.id));
  });

  app.get('/tracks.csv', async (request, response) => {
    const body = trackList.stream(csv(), request.query);
    // Unlike pipe(), pipeline() cancels the body when the client hangs up, and drops the connection when it fails.
    await pipeline(Readable.fromWeb(body), response.attachment('tracks.csv'));
  });

  return app.use(answerError);
}

const answerError: ErrorRequestHandler = (error, _request, response, _next) => {
  // Only an error that names a parameter is the client's, and safe to show.
  if (error instanceof InvalidInputError && error.parameter) {
    response.status(400).json({ detail: error.message, parameter: error.parameter });
    return;
  }
  if (error instanceof NotFoundError) {
    response.status(404).json({ detail: 'There is no such track.' });
    return;
  }
  const hasHungUp = error.code === 'ERR_STREAM_PREMATURE_CLOSE';
  if (!hasHungUp) console.error(error);
  if (!response.destroyed) response.status(500).json({ detail: 'Internal server error' });
};
