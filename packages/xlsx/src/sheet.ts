import { LimitError } from '@pluckmap/core';
import { type Column, headerCell, valueCell } from './cell.js';
import { declaration, spreadsheetNamespace } from './xml.js';

const maxRows = 1_048_576;
const maxColumns = 16_384;
// Characters of XML to a piece: enough to compress well, and a bound on memory whatever the size of a batch.
const pieceLength = 65_536;

const frozenHeader =
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
  '</sheetView></sheetViews>';

/** The sheet's XML, in pieces. Columns that do not fit are refused at once, before anything is read or written. */
export function writeSheet(
  columns: readonly Column[],
  batches: AsyncIterable<readonly unknown[]>,
  header: boolean,
): AsyncIterable<string> {
  if (columns.length > maxColumns) {
    throw new LimitError(
      `An xlsx sheet holds at most 16,384 columns, and this shape has ${columns.length.toLocaleString('en-US')}. ` +
        'Leave some out, or use csv().',
      { path: columns[maxColumns]?.path },
    );
  }
  const lettered = columns.map((column, index) => ({ column, letters: columnLetters(index) }));
  const headerCells = header && lettered.map(({ column, letters }) => headerCell(`${letters}1`, column));

  async function* pieces(): AsyncGenerator<string> {
    let xml = `${declaration}<worksheet xmlns="${spreadsheetNamespace}">${header ? frozenHeader : ''}`;
    xml += `${columnWidths(columns)}<sheetData>`;
    if (headerCells) xml += `<row r="1">${headerCells.join('')}</row>`;
    let rowNumber = header ? 1 : 0;

    for await (const batch of batches) {
      for (const row of batch) {
        if (++rowNumber > maxRows) {
          throw new LimitError(
            'An xlsx sheet holds at most 1,048,576 rows, the header included. Narrow the query, or use csv().',
          );
        }
        xml += `<row r="${rowNumber}">`;
        for (const { column, letters } of lettered) xml += valueCell(letters + rowNumber, column, column.get(row));
        xml += '</row>';
        if (xml.length >= pieceLength) {
          yield xml;
          xml = '';
        }
      }
    }
    yield `${xml}</sheetData></worksheet>`;
  }
  return pieces();
}

/** A, B … Z, AA, AB … */
function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** Widths come before the rows, so they go by type. A number or date that is too wide for its column shows as ####. */
function columnWidths(columns: readonly Column[]): string {
  const widthOfType: Partial<Record<Column['type'], number>> = { boolean: 8, date: 12, integer: 17, uuid: 38 };
  const widths = columns.map(({ name, type }, index) => {
    const width = Math.min(60, Math.max(name.length + 2, widthOfType[type] ?? 24));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return widths.length === 0 ? '' : `<cols>${widths.join('')}</cols>`;
}
