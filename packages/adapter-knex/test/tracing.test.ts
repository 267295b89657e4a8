import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { beforeEach, expect, test } from 'vitest';
import {
  csv,
  InvalidInputError,
  json,
  load,
  many,
  map,
  NotFoundError,
  param,
  pluckMap,
  QueryError,
  sql,
} from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, shop } from './shop.js';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
const tracer = trace.getTracer('test');

beforeEach(() => exporter.reset());

const spans = () => exporter.getFinishedSpans();
const childrenOf = (parent) =>
  spans().filter((span) => span.parentSpanContext?.spanId === parent?.spanContext().spanId);
/** The finished spans as nested names. A span whose parent has not ended is in no tree. */
const tree = (parent?) =>
  childrenOf(parent).map((span) => (childrenOf(span).length > 0 ? { [span.name]: tree(span) } : span.name));
const inRequest = (work) =>
  tracer.startActiveSpan('request', async (span) => Promise.resolve(work()).finally(() => span.end()));

async function drain(items) {
  for await (const _ of items);
}

onEachDatabase(createShop, (place) => {
  const define = (shape, options?) =>
    pluckMap(place.knex, { schema: shop, tracer, strategy: 'batched' }).define('artist', shape, options);
  const nameCard = () => define((artist) => ({ name: artist.name }), { name: 'names' });
  const albumsCard = () => define((artist) => ({ albums: many(artist.albums, (album) => album.name) }));

  test('a call is a span of the active one, with a child for each statement', async () => {
    const query = place.knex('artist').where('id', 1);
    expect(await inRequest(() => albumsCard().toObjects(query))).toEqual([{ albums: ['Pastel', 'Wild'] }]);
    expect(tree()).toEqual([{ request: [{ artist: ['SELECT artist', 'SELECT album'] }] }]);

    const [root, albums, call] = spans();
    expect([call.kind, call.attributes]).toEqual([SpanKind.INTERNAL, { 'pluckmap.call': 'toObjects' }]);
    expect(root.attributes['db.query.text']).toBe(albumsCard().toSql(query)[0].sql);
    expect(albums.kind).toBe(SpanKind.CLIENT);
    expect(albums.attributes).toEqual({
      'db.system.name': place.name === 'postgres' ? 'postgresql' : place.name,
      'db.operation.name': 'SELECT',
      'db.collection.name': 'album',
      'db.query.summary': 'SELECT album',
      'db.query.text': expect.stringMatching(/^select .*album/),
      'db.response.returned_rows': 2,
      'pluckmap.path': 'root.albums',
    });
  });

  test.each(
    Object.entries({
      first: (card) => card.first(),
      firstOrThrow: (card) => card.firstOrThrow(),
      find: (card) => card.find(1),
      findOrThrow: (card) => card.findOrThrow('1'),
      count: (card) => card.count(),
      toJson: (card) => card.prepare().toJson(),
      toCsv: (card) => card.only(['name']).toCsv(undefined, { header: false }),
      render: (card) => card.extend((artist) => ({ id: artist.id })).render(json()),
      page: (card) => card.page(undefined, { size: 1 }),
      stream: (card) => drain(card.stream(csv(), undefined, { batchSize: 1 })),
      each: (card) => drain(card.each()),
      batches: (card) => drain(card.prepare().batches({ batchSize: 2 })),
    }),
  )('%s is one span, named by the presenter', async (call, read) => {
    const card = nameCard();
    // A first page on MySQL also asks for the types of its order.
    await card.page(undefined, { size: 1 });
    exporter.reset();
    await read(card);
    expect(tree()).toEqual([{ names: ['SELECT artist'] }]);
    expect(spans().at(-1).attributes).toEqual({ 'pluckmap.call': call });
  });

  test("each statement of a list's response is in a span", async () => {
    const list = nameCard().list({ filter: ['name'], total: true });
    const read = { names: ['SELECT artist'] };
    await inRequest(() => list.toResponse('page[number]=9'));
    expect(tree()).toEqual([{ request: [{ names: ['SELECT artist', 'SELECT artist'] }] }]);
    exporter.reset();
    await inRequest(async () => (await list.toResponse('filter[name]=x', undefined, { format: csv() })).text());
    // A server first gets to refuse the value.
    expect(tree()).toEqual([{ request: place.name === 'sqlite' ? [read] : [read, read] }]);
  });

  test('a pluck is a span too', async () => {
    const pm = pluckMap(place.knex, { schema: shop, tracer });
    await pm.pluck('tag', undefined, 'label');
    await pm.pluckAll(sql`select 1 as one`);
    expect(tree()).toEqual([{ tag: ['SELECT tag'] }, { sql: ['SELECT'] }]);
  });

  test('a stream belongs to the span that made it, whoever reads it', async () => {
    await drain(await inRequest(() => albumsCard().stream(json())));
    const [{ request }] = tree();
    expect(request).toEqual([{ artist: expect.arrayContaining(['SELECT artist']) }]);
  });

  test('a read that is left early ends its spans', async () => {
    const options = { batchSize: 1 };
    const reader = nameCard().stream(json(), undefined, options).getReader();
    await reader.read();
    expect(tree()).toEqual([]);
    await reader.cancel();
    const rows = nameCard().each(undefined, options);
    for await (const _ of rows) break;
    for await (const _ of rows) break;
    const controller = new AbortController();
    await nameCard()
      .stream(json(), undefined, { ...options, signal: controller.signal })
      .getReader()
      .read();
    controller.abort();
    expect(tree()).toEqual(Array(4).fill({ names: ['SELECT artist'] }));
    const failed = spans().filter(({ status }) => status.code === SpanStatusCode.ERROR);
    expect(failed.map(({ attributes }) => attributes['error.type'])).toEqual(['AbortError']);
  });

  if (place.name === 'postgres') {
    test('a cursor is a span until it is closed', async () => {
      const cursor = await nameCard().cursor();
      expect(await cursor.fetch(2)).toHaveLength(2);
      expect(tree()).toEqual([]);
      await cursor.close();
      expect(tree()).toEqual([{ names: ['SELECT artist'] }]);
    });
  }

  test("a load runs inside its call's span", async () => {
    const signed = async (ids) => tracer.startActiveSpan('sign', (span) => span.end()) ?? ids;
    await define((artist) => load(artist.id, signed)).toJson();
    expect(tree()).toEqual([{ artist: ['SELECT artist', 'sign'] }]);
  });

  test('a failure marks its spans with its kind', async () => {
    await expect(define(() => sql`no_such_column`).toObjects()).rejects.toThrow(QueryError);
    await expect(nameCard().findOrThrow('x')).rejects.toThrow(NotFoundError);
    await expect(drain(nameCard().stream(json(), 'no query'))).rejects.toThrow(InvalidInputError);
    const code = { postgres: '42703', mysql: '1054', mariadb: '1054', sqlite: 'SQLITE_ERROR' }[place.name];
    expect(spans().map(({ attributes }) => attributes['error.type'])).toEqual([
      code,
      'QueryError',
      'NotFoundError',
      'InvalidInputError',
    ]);
    expect(spans()[0].attributes['db.response.status_code']).toBe(code);
    expect(spans().map(({ status }) => status.code)).toEqual(Array(4).fill(SpanStatusCode.ERROR));
  });

  test('no value is in any span', async () => {
    const { knex } = place;
    await knex('artist').insert({ id: 7654321, name: 'Secret' });
    const where = (artist) => sql`${artist.name} = ${param('name')}`;
    const failing = define((artist) => map(artist.name, (name) => expect.unreachable(name)));
    try {
      await albumsCard().toJson(knex('artist').where('name', 'Secret'), { offset: 0 });
      await albumsCard().find(7654321, { where, params: { name: 'Secret' } });
      await expect(failing.find(7654321)).rejects.toThrow('Secret');
    } finally {
      await knex('artist').where('id', 7654321).delete();
    }
    expect(spans()).toHaveLength(8);
    expect(
      JSON.stringify(spans().map(({ name, attributes, events, status }) => [name, attributes, events, status])),
    ).not.toMatch(/Secret|7654321/);
  });

  test('with no tracer there is no span', async () => {
    await inRequest(() =>
      pluckMap(place.knex, { schema: shop })
        .define('tag', (tag) => tag.id)
        .toJson(),
    );
    expect(tree()).toEqual(['request']);
    expect(() => pluckMap(place.knex, { schema: shop, tracer: trace })).toThrow(InvalidInputError);
  });
});
