import { pluckMap } from '@pluckmap/adapter-drizzle';
import { xlsx } from '@pluckmap/xlsx';
import { db, tracks } from './db.js';

const line = pluckMap(db).define(tracks, (track) => ({ name: track.name, album: track.album.title }));

const format = xlsx({ sheetName: 'Tracks' });
const response = new Response(line.stream(format), { headers: { 'content-type': format.contentType } });
console.log((await response.blob()).type);
// => application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
