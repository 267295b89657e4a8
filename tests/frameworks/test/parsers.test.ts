import { once } from 'node:events';
import express5 from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { itemList } from './shop.js';

// NestJS is tested in examples/nestjs-typeorm.

/** The ids of a page, or the parameter at fault. */
async function answerTo(request) {
  const body = await (await itemList.toResponse(request)).json();
  return body.parameter ?? body.rows.map((row) => row.id);
}

const onExpress = (express, parser, pick) => async () => {
  const app = express();
  if (parser) app.set('query parser', parser);
  const server = app.get('/', async (req, res) => res.json(await answerTo(pick(req)))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const get = async (query) => (await fetch(`http://127.0.0.1:${server.address().port}/?${query}`)).json();
  return { get, close: () => server.close().closeAllConnections() };
};

const onHono = (pick) => () => {
  const app = new Hono().get('/', async (c) => c.json(await answerTo(pick(c.req))));
  return { get: async (query) => (await app.request(`/?${query}`)).json() };
};

function onFastify() {
  const app = Fastify().get('/', async (request) => JSON.stringify(await answerTo(request.query)));
  return { get: async (query) => (await app.inject(`/?${query}`)).json(), close: () => app.close() };
}

const frameworks = {
  'Express 4': onExpress(express4, undefined, (req) => req.query),
  'Express 5': onExpress(express5, undefined, (req) => req.query),
  'Express 5 with the extended parser': onExpress(express5, 'extended', (req) => req.query),
  "Express 5's own request": onExpress(express5, undefined, (req) => req),
  Fastify: onFastify,
  "Hono's Request": onHono((req) => req.raw),
  "Hono's queries()": onHono((req) => req.queries()),
};

const many = Array.from({ length: 30 }, (_, index) => `filter[id]=${index + 5}`).join('&');

describe.each(Object.entries(frameworks))('%s', (_name, start) => {
  let app: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    app = await start();
  });
  afterAll(() => app.close?.());

  test.each([
    ['filter[id][gte]=2&filter[id][lt]=5&sort=-id', [4, 3, 2]],
    ['filter%5Bkit.name%5D=Box', [3]],
    ['filter[name]=Amp,+large&filter[name]=Box', [1, 2]],
    ['filter[id][in]=1,+3,', [1, 3]],
    ['filter[id][in][]=1&filter[id][in][]=3', [1, 3]],
    ['filter[id]=2&filter[id]=4&filter[id][gt]=3', [4]],
    ['filter[id][gt]=3&filter[id]=4', [4]],
    [many, [5, 6]],
    ['filter[added][lte]=1970-01-01T04:00:00.5+02:00', [1, 2]],
    ['filter[added]=1970-01-01T01:00:00.5Z', []],
    ['sort=+state&sort=-id&page[size]=2&page[number]=2', [3, 1]],
    ['filter[name]=&search=&sort=&page[after]=&page[size]=1&utm[source]=x&url=/&method=GET&headers[a]=b', [1]],
    ['filter[state]=broken', 'filter[state]'],
    ['filter[id][gte]=1&filter[id][gte]=2', 'filter[id][gte]'],
    ['filter[nmae][eq]=x', 'filter[nmae][eq]'],
    ['search=a&search=b', 'search'],
    ['page[size]=1&page[size]=2', 'page[size]'],
  ])('?%s', async (query, expected) => {
    expect(await app.get(query)).toEqual(expected);
  });
});
