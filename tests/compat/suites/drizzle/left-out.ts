import type { LeftOut } from '../leave-out.js';

export const withoutSnapshot: LeftOut = {
  'A stream with snapshot: false has a statement for each page, and sees what is written meanwhile':
    /a stream is one statement|a writer that runs during an export/,
};

export const roundingIntegers: LeftOut = {
  "The case reads an integer past 2^53, which Drizzle's own select cannot on this driver": new RegExp(
    [
      'values are decoded as in a presenter',
      'every type has (its|the same) value',
      'map gets the decoded value',
      'NDJSON is the JSON of each result',
      'a decimal comma is for numbers',
    ].join('|'),
  ),
};
