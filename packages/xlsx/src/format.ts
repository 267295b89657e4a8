import { type CsvOptions, defineFormat, type Format, InvalidInputError } from '@pluckmap/core';
import { writeSheet } from './sheet.js';
import { workbookParts } from './workbook.js';
import { zip } from './zip.js';

/**
 * The options of `xlsx`.
 *
 * @example
 * const options: XlsxOptions = { sheetName: 'Invoices', header: false };
 */
export interface XlsxOptions {
  /** The name on the sheet's tab. The default is `Sheet1`. */
  readonly sheetName?: string | undefined;
  /** Whether the first row holds the column names, as it does by default. Labels replace the names: all in order, or some by name. */
  readonly header?: CsvOptions['header'];
}

/**
 * An Excel workbook of one sheet, with the columns that CSV has, written as fast as it is read.
 *
 * Numbers, booleans, dates and timestamps (in UTC) get typed cells. What a spreadsheet would change stays text:
 * integers and decimals of more than 15 digits, `NaN`, infinities, and dates before March 1900. Text is never a formula.
 * Past 1,048,576 rows, 16,384 columns or 32,767 characters in a cell, the output ends with a `LimitError`.
 *
 * @example
 * const body = invoiceRow.stream(xlsx({ sheetName: 'Invoices' }), db.select().from(invoices));
 */
export function xlsx({ sheetName = 'Sheet1', header = true }: XlsxOptions = {}): Format {
  checkSheetName(sheetName);
  const labels = typeof header === 'object' && header !== null ? header : undefined;
  if (typeof header !== 'boolean' && !labels)
    throw new InvalidInputError('xlsx: header must be true or false, or hold labels.');
  return defineFormat({
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    async *write({ cells, batches }) {
      yield* zip(workbookParts(sheetName, writeSheet(cells(labels), batches, header !== false)));
    },
  });
}

const forbiddenInSheetName = /[\\/?*[\]:\p{Cc}\p{Cs}\ufffe\uffff]|^'|'$|^history$/iu;

/** Excel reports a workbook as damaged when a sheet's name breaks one of these rules. */
function checkSheetName(name: unknown): void {
  if (typeof name === 'string' && name.length >= 1 && name.length <= 31 && !forbiddenInSheetName.test(name)) return;
  throw new InvalidInputError(
    'xlsx: sheetName must be 1 to 31 characters, with no control character and none of \\ / ? * [ ] :. ' +
      'It cannot start or end with an apostrophe, or be "History".',
  );
}
