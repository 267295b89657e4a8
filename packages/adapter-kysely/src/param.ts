import { param as coreParam, type Param } from '@pluckmap/core';
import type { Expression } from 'kysely';

// biome-ignore lint/suspicious/noExplicitAny: it must fit wherever Kysely asks for a value of some type
type AnyExpression = Expression<any>;

/**
 * Stands for a value that the run option `params` fills. In what is given to a presenter, it goes wherever Kysely takes a
 * value.
 *
 * @example
 * const byArtist = pm.define('album', (album) => album.title).prepare(db.selectFrom('album').where('artist_id', '=', param('artist')));
 */
export const param: <T = unknown>(name: string) => Param<NoInfer<T>> & AnyExpression = coreParam as never;
