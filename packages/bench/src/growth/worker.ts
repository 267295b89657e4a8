import { json, many, type Presenter } from '@pluckmap/core';
import { serveParent } from '../harness/child.js';
import { type AdapterName, adapt } from '../orms/adapters.js';
import { Runner } from '../speed/runner.js';
import type { Growth } from './families.js';

const runner = new Runner<Growth>(async (adapter, target) => {
  const { pm, models, ordered, withId, close } = await adapt[adapter as AdapterName](target);
  const artists = pm.define(models.artist, (artist) => ({
    name: artist.name,
    albums: many(artist.albums, ({ id, title }) => ({ id, title })),
  }));
  const albums = pm.define(models.album, (album) => ({
    title: album.title,
    tracks: many(album.tracks, ({ id, name }) => ({ id, name })),
  }));
  return {
    callFor({ family, output }) {
      const [presenter, query]: [Presenter<object>, unknown] =
        family === 'many parents' ? [artists, ordered('artist')] : [albums, withId('album', 1)];
      return () => (output === 'objects' ? presenter.toObjects(query) : presenter.render(json(), query));
    },
    close,
  };
});

serveParent(runner);
