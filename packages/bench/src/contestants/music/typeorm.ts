import type { Target } from '../../data/tables.js';
import { openTypeOrm } from '../../orms/typeorm.js';
import { type MusicEntry, peerEntry, placeInAlbum, withDuration } from './reads.js';

export async function enter(target: Target): Promise<MusicEntry> {
  const { dataSource, entities } = await openTypeOrm(target);
  const artists = dataSource.getRepository(entities.artist);
  const albums = dataSource.getRepository(entities.album);
  const tracks = dataSource.getRepository(entities.track);
  const sales = dataSource.getRepository(entities.sale);

  const order = { id: 'ASC' } as const;
  const select = { id: true, name: true, milliseconds: true };
  const discographies = {
    select: {
      id: true,
      name: true,
      albums: { id: true, title: true, tracks: { id: true, name: true, bytes: true, genre: true } },
    },
    relations: { albums: { tracks: { genre: true } } },
    order: { ...order, albums: { ...order, tracks: order } },
  };

  return peerEntry(
    {
      flat: () => tracks.find({ select: { ...select, composer: true, bytes: true, unit_price: true }, order }),
      wide: () => sales.find({ order }),
      mapped: async () => (await tracks.find({ select, order })).map(withDuration),
      nested: () => artists.find(discographies),
      // `find` has no limit per parent.
      topThree: () =>
        albums
          .createQueryBuilder('album')
          .select(['album.id', 'album.title', 'track.id', 'track.name', 'track.milliseconds'])
          .innerJoin('album.tracks', 'track')
          .innerJoin(`(select id, ${placeInAlbum} from track)`, 'ranked', 'ranked.id = track.id and ranked.place <= 3')
          .orderBy('album.id')
          .addOrderBy('ranked.place')
          .getMany(),
    },
    () => dataSource.destroy(),
  );
}
