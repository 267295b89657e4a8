import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { csv, json, many, type Presenter } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import { serveParent } from '../harness/child.js';
import { type AdapterName, adapt } from '../orms/adapters.js';
import type { Content, FormatName } from './albums.js';

const bytesPerMillisecond = 20_000;

async function exportAlbums(
  target: Target,
  adapter: AdapterName,
  format: FormatName,
  rows: number,
): Promise<Content & { peak: number }> {
  const { pm, models, ordered, close } = await adapt[adapter](target);
  const albums: Presenter = pm.define(models.album, (album) => ({
    id: album.id,
    title: album.title,
    artist: { name: album.artist.name },
    tracks: format === 'json' ? many(album.tracks, (track) => track.name) : undefined,
  }));

  const hash = createHash('sha1');
  let [bytes, lines, due] = [0, 0, 0];
  for await (const chunk of albums.stream(format === 'json' ? json() : csv(), ordered('album', rows))) {
    // After the first chunk the reader stalls, for long enough that a stream with no backpressure would fill the memory.
    due = bytes === 0 ? performance.now() + rows / 1000 : due + chunk.length / bytesPerMillisecond;
    hash.update(chunk);
    bytes += chunk.length;
    lines += countOf(chunk, format === 'json' ? ']' : '\n');
    if (due > performance.now()) await sleep(due - performance.now());
  }
  await close();
  // The CSV's header and the JSON's own bracket are not rows.
  return { rows: lines - 1, bytes, digest: hash.digest('hex'), peak: peakResidentBytes() };
}

function countOf(chunk: Uint8Array, character: string): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let at = chunk.indexOf(code); at !== -1; at = chunk.indexOf(code, at + 1)) count++;
  return count;
}

/** On Linux, `maxRSS` starts from that of the parent process. */
function peakResidentBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(status.match(/^VmHWM:\s*(\d+) kB/m)?.[1] ?? process.resourceUsage().maxRSS);
}

const exporter = { exportAlbums };
export type Exporter = typeof exporter;
serveParent(exporter);
