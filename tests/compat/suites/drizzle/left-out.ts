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

export const refusingIntegers: LeftOut = {
  'The case reads an integer past 2^53, which the driver or Drizzle refuses': new RegExp(
    [
      'min and max have the type',
      'stringify spells a result',
      'JSON has a bigint as a decimal string',
      'do not share its dates',
      'other values are spelled as in the JSON',
      'negative numbers and decimals get no apostrophe',
      'a value is found by the text that the list shows',
      'a value that does not fit never reaches',
      'a long list of values finds the same rows',
    ].join('|'),
  ),
};
