import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { csv, desc, InvalidInputError, map, pluckMap } from '@pluckmap/adapter-knex';
import express, { type ErrorRequestHandler, type Express } from 'express';
import type { Knex } from 'knex';
import { BadParameterError, parametersOf } from '../../shared/parameters.js';
import { schema } from './database.js';

export function createApp(knex: Knex): Express {
  const trackCard = pluckMap(knex, { schema }).define('track', (track) => ({
    id: track.id,
    name: track.name,
    seconds: track.seconds,
    tags: map(track.tags, (tags) => tags.join(' ')),
    album: { id: track.album.id, title: track.album.title },
  }));

  const cardWith = (fields?: string[]) => (fields ? trackCard.only(fields) : trackCard);
  const tracksOf = (album?: number) => knex('track').where(album === undefined ? {} : { album_id: album });

  const app = express();

  app.get('/tracks', async (request, response) => {
    const { album, fields, size, after } = parametersOf(request.url);
    response.json(
      await cardWith(fields).page(tracksOf(album), { size, after, orderBy: (track) => desc(track.seconds) }),
    );
  });

  app.get('/tracks.csv', async (request, response) => {
    const { album, fields } = parametersOf(request.url);
    const body = cardWith(fields).stream(csv(), tracksOf(album).orderBy('id'));
    // Unlike pipe(), pipeline() cancels the body when the client hangs up, and drops the connection when it fails.
    await pipeline(Readable.fromWeb(body), response.attachment('tracks.csv'));
  });

  return app.use(answerError);
}

const answerError: ErrorRequestHandler = (error, _request, response, _next) => {
  if (error instanceof InvalidInputError || error instanceof BadParameterError) {
    response.status(400).json({ error: error.message });
    return;
  }
  const hasHungUp = error.code === 'ERR_STREAM_PREMATURE_CLOSE';
  if (!hasHungUp) console.error(error);
  if (!response.destroyed) response.status(500).json({ error: 'Internal server error' });
};
