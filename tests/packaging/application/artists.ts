import { InvalidInputError, ndjson, type Presenter } from '@pluckmap/core';
import { xlsx } from '@pluckmap/xlsx';

export interface ArtistCard {
  name: string;
  albumCount: number;
  albums: { title: string; link: string }[];
}

/** True only if `A` and `B` are the same type, which `any` is not. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The main job, in each of its forms. */
export async function present<M>(card: Presenter<ArtistCard, M>, query: Parameters<typeof card.toJson>[0]) {
  const flat = card.only(['name', 'albumCount']);
  let refusal: unknown;
  try {
    card.only(['nope']);
  } catch (error) {
    refusal = error;
  }
  return {
    objects: await card.toObjects(query),
    json: await card.toJson(query),
    csv: await flat.toCsv(query),
    stream: await new Response(flat.stream(ndjson(), query)).text(),
    workbookStart: String.fromCharCode(...(await flat.render(xlsx(), query)).slice(0, 2)),
    knowsItsErrors: refusal instanceof InvalidInputError,
  };
}
