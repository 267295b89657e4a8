/** A query string that makes no sense. Like PluckMap's `InvalidInputError`, it becomes a 400. */
export class BadParameterError extends Error {}

export interface TrackParameters {
  readonly album: number | undefined;
  readonly size: number;
  /** PluckMap checks these two itself. */
  readonly fields: string[] | undefined;
  readonly after: string | undefined;
}

/** Reads the query string of a URL, or of a path. */
export function parametersOf(url: string): TrackParameters {
  const given = new URL(url, 'http://localhost').searchParams;
  return {
    album: wholeNumber(given, 'album', Number.MAX_SAFE_INTEGER),
    size: wholeNumber(given, 'size', 100) ?? 20,
    fields: given.get('fields')?.split(','),
    after: given.get('after') ?? undefined,
  };
}

function wholeNumber(given: URLSearchParams, name: string, most: number): number | undefined {
  const text = given.get(name);
  if (text === null) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new BadParameterError(`"${name}" is a whole number from 1 to ${most}.`);
}
