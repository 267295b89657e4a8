import { LimitError } from '@pluckmap/core';
import { Zip, ZipDeflate } from 'fflate';

export interface Part {
  readonly path: string;
  readonly text: Iterable<string> | AsyncIterable<string>;
}

// Past this a part needs ZIP64, which Excel accepts only if the part's header announced it, before its size was known.
const largestPlainZipPart = 2 ** 32 - 2;

/**
 * Compresses each piece of text as it arrives, and asks for the next only when the bytes so far have been taken.
 * After an error the archive's directory is never written, so no reader takes the output for a whole file.
 */
export async function* zip(parts: readonly Part[], maxPartBytes = largestPlainZipPart): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  const output: Uint8Array[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    if (bytes.length > 0) output.push(bytes);
  });

  for (const part of parts) {
    const entry = new ZipDeflate(part.path, { level: 3 });
    archive.add(entry);
    let size = 0;
    for await (const text of part.text) {
      const bytes = encoder.encode(text);
      size += bytes.length;
      if (size > maxPartBytes) {
        throw new LimitError('An xlsx sheet holds at most 4 GiB before compression. Export fewer rows, or use csv().');
      }
      entry.push(bytes);
      yield* output.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  archive.end();
  yield* output;
}
