import { MySQL2Instrumentation } from '@opentelemetry/instrumentation-mysql2';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import createKnex from 'knex';
import { defineSchema, pluckMap, sql } from '../src/index.js';

// The instrumentation patches mysql2 as it is first required, and for good, so this runs in a process of its own.

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
new MySQL2Instrumentation({ addSqlCommenterCommentToQueries: true }).setTracerProvider(provider);

const knex = createKnex({ client: 'mysql2', connection: { uri: process.argv[2] } });
const ownText = sql`(select info from information_schema.processlist where id = connection_id())`;
const rows = await pluckMap(knex, { schema: defineSchema({}) }).pluckAll(
  sql`select ${'hunter2'} as secret, ${ownText} as sent`,
);
await knex.destroy();
console.log(
  JSON.stringify({ rows, recorded: exporter.getFinishedSpans().map((span) => span.attributes['db.query.text']) }),
);
