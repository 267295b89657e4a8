import { columns, csv, desc, json, many, map, type PluckMapOptions, type Presenter } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import { type Adapted, type AdapterName, adapt } from '../orms/adapters.js';
import { duration, pageSize, type Read, trackId } from '../speed/workloads.js';
import type { Entry } from './entry.js';
import { defineDiscography, defineTrackLine } from './presenters.js';

function readsOf(adapted: Adapted): Record<Read, [Presenter, () => unknown]> {
  const { pm, models, ordered, withId } = adapted;
  const brief = pm.define(models.track, ({ id, name, milliseconds }) => ({ id, name, milliseconds }));
  const flat = defineTrackLine(adapted);
  const wide = pm.define(models.sale, (sale) => columns(sale));
  const mapped = pm.define(models.track, ({ id, name, milliseconds }) => ({
    id,
    name,
    duration: map(milliseconds, duration),
  }));
  const discography = defineDiscography(adapted);
  const topThree = pm.define(models.album, (album) => ({
    id: album.id,
    title: album.title,
    tracks: many(album.tracks, brief, { orderBy: (track) => desc(track.milliseconds), limit: 3 }),
  }));
  return {
    flat: [flat, () => ordered('track')],
    wide: [wide, () => ordered('sale')],
    mapped: [mapped, () => ordered('track')],
    hundred: [brief, () => ordered('track', 100)],
    one: [brief, () => withId('track', trackId)],
    nested: [discography, () => ordered('artist')],
    page: [discography, () => ordered('artist', pageSize)],
    topThree: [topThree, () => ordered('album')],
  };
}

/** With `prepare`, the query is built once. Otherwise it is built in every call. */
export async function enter(target: Target, adapter: AdapterName, options?: PluckMapOptions): Promise<Entry> {
  const adapted = await adapt[adapter](target, options);
  const reads = readsOf(adapted);
  return {
    callFor({ read, output }) {
      const [presenter, build] = reads[read];
      const prebuilt = options?.prepare ? build() : undefined;
      if (output === 'objects') return () => presenter.toObjects(prebuilt ?? build()) as Promise<object[]>;
      const format = output === 'json' ? json : csv;
      return () => presenter.render(format(), prebuilt ?? build());
    },
    close: adapted.close,
  };
}
