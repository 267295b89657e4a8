import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import createKnex from 'knex';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defineSchema, pluckMap, sql } from '../src/index.js';

// The instrumentation patches the driver as it is first required, so it must come before the imports.
const exporter = await vi.hoisted(async () => {
  const { MySQL2Instrumentation } = await import('@opentelemetry/instrumentation-mysql2');
  const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = await import(
    '@opentelemetry/sdk-trace-node'
  );
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  new MySQL2Instrumentation({ addSqlCommenterCommentToQueries: true }).setTracerProvider(provider);
  return exporter;
});

const cases = selectedDatabases()
  .filter((name) => name.startsWith('m'))
  .flatMap((name) => ['', '1'].map((plain) => ({ name, plain })));

test.each(cases)("mysql2's spans show placeholders on $name, with plain drivers $plain", async ({ name, plain }) => {
  const database = await createDatabase(name);
  const knex = createKnex({ client: 'mysql2', connection: { uri: database.url } });
  onTestFinished(() => knex.destroy().then(() => database.drop()));
  vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', plain);
  exporter.reset();

  const ownText = sql`(select info from information_schema.processlist where id = connection_id())`;
  const pm = pluckMap(knex, { schema: defineSchema({}) });
  const [row] = await pm.pluckAll(sql`select ${'hunter2'} as secret, ${ownText} as sent`);

  expect(row).toEqual({ secret: 'hunter2', sent: expect.stringMatching(/'hunter2'.*traceparent/s) });
  const recorded = exporter.getFinishedSpans().map((span) => String(span.attributes['db.query.text']));
  expect(recorded).toContainEqual(expect.stringContaining('select ? as secret'));
  expect(recorded.join()).not.toContain('hunter2');
});
