import { columns, csv, desc, json, many, map, type PluckMapOptions, type Presenter } from '@pluckmap/core';
import type { Target } from '../../data/tables.js';
import { type Adapted, type AdapterName, adapt } from '../../orms/adapters.js';
import { defineDiscography, defineTrackLine } from './presenters.js';
import { duration, type MusicEntry, type MusicRead } from './reads.js';

function readsOf(adapted: Adapted): Record<MusicRead, [Presenter, () => unknown]> {
  const { pm, models, ordered } = adapted;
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
    nested: [discography, () => ordered('artist')],
    topThree: [topThree, () => ordered('album')],
  };
}

export async function enter(target: Target, adapter: AdapterName, options?: PluckMapOptions): Promise<MusicEntry> {
  const adapted = await adapt[adapter](target, options);
  const reads = readsOf(adapted);
  return {
    callFor({ read, output }) {
      const [presenter, build] = reads[read];
      if (output === 'objects') return () => presenter.toObjects(build()) as Promise<object[]>;
      const format = output === 'json' ? json : csv;
      return () => presenter.render(format(), build());
    },
    close: adapted.close,
  };
}
