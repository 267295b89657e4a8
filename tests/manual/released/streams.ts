import { csv, defineFormat, desc, json, pluckMap } from '@pluckmap/adapter-drizzle';
import { xlsx } from '@pluckmap/xlsx';
import { db, tracks } from './db.js';

const pm = pluckMap(db);
const line = pm.define(tracks, (track) => ({ name: track.name, album: { title: track.album.title } }));

const format = csv();
const response = new Response(line.stream(format), { headers: { 'content-type': format.contentType } });
console.log(await response.text());
// => name,album.title
// => Ebb,Low Water

for await (const track of line.each()) console.log(track.album.title);

const options = { size: 2 };
const first = await line.page(undefined, { ...options, orderBy: (track) => desc(track.seconds) });
const second = await line.page(undefined, { ...options, orderBy: (track) => desc(track.seconds), after: first.next });
console.log(second.rows[0]?.name, second.next); // => Brine null

const body = await line.render(json({ htmlSafe: true }));
const workbook = await line.render(xlsx({ sheetName: 'Tracks' }));
console.log(body.length > 0, workbook.length > 0); // => true true

const lines = defineFormat({
  contentType: 'text/plain',
  async *write({ cells, batches }) {
    const columns = cells();
    for await (const rows of batches) yield rows.map((row) => `${columns.map((cell) => cell.get(row)).join(' / ')}\n`).join('');
  },
});
console.log(new TextDecoder().decode(await line.render(lines))); // => Mudflat / Low Water
