import { pluckMap } from '@pluckmap/adapter-drizzle';
import { defineFormat } from '@pluckmap/core';
import { artists, db } from './db.js';

const bullets = defineFormat({
  contentType: 'text/markdown',
  async *write({ batches }) {
    for await (const rows of batches) yield rows.map((row) => `- ${row}\n`).join('');
  },
});

const names = pluckMap(db).define(artists, (artist) => artist.name);
console.log(await new Response(names.stream(bullets)).text());
// => - Amber Tide
