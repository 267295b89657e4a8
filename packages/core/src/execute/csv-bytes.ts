import { BoundedCache } from '../base/bounded-cache.js';
import { type CsvSyntax, formulaStarts } from '../formats/csv.js';
import { cellKindOf } from '../ir/column-type.js';
import type { Step } from '../plan/plan.js';
import type { ByteBuffer } from '../write/byte-buffer.js';
import { CsvClass } from '../write/copy-cells.js';
import { csvProgram, isWritableAsCsv, type Program } from '../write/program.js';
import { RowWriter, type Spelling } from '../write/row-writer.js';
import { writePlainCsvValue } from '../write/values.js';
import type { Call, RowSource } from './call.js';

const programs = new WeakMap<Step, BoundedCache<Program>>();

export function canWriteCsv(step: Step, { delimiter, hasPlainNumbers }: CsvSyntax): boolean {
  return hasPlainNumbers && delimiter.length === 1 && delimiter < '\u0080' && isWritableAsCsv(step);
}

/** Writes rows as lines of CSV, with no object built. */
export async function writeCsv(
  step: Step,
  call: Call,
  readRows: RowSource,
  syntax: CsvSyntax,
  out: ByteBuffer,
): Promise<void> {
  const { delimiter, newline } = syntax;
  const { layout } = step;
  if (!programs.has(step)) programs.set(step, new BoundedCache(4));
  const program = programs
    .get(step)
    ?.get(delimiter + newline, () => csvProgram(layout.output, delimiter, newline)) as Program;
  await readRows((columns) => {
    const writer = new RowWriter(program, layout, call.decoding(step, columns), spellingOf(syntax));
    return (row) => writer.write(row, out, undefined);
  });
}

function spellingOf(syntax: CsvSyntax): Spelling {
  const classes = new Uint8Array(256);
  const mark = (characters: string, bit: number): void => {
    for (const character of characters) (classes[firstByteOf(character)] as number) |= bit;
  };
  mark(`${syntax.delimiter}\r\n`, CsvClass.needsQuotes);
  mark('"', CsvClass.quote);
  mark(syntax.escapesFormulas ? formulaStarts : '', CsvClass.riskyFirst);
  mark(syntax.hasDecimalComma ? '.' : '', CsvClass.becomesComma);
  return {
    csv: classes,
    writerOf(output) {
      const kind = output.kind === 'value' ? cellKindOf(output.type) : 'unknown';
      if (kind === 'decimal' && syntax.hasDecimalComma) return (value, out) => out.writeText(syntax.cell(value, kind));
      return (value, out) => {
        if (!writePlainCsvValue(value, out, classes)) out.writeText(syntax.cell(value, kind));
      };
    },
  };
}

/** In UTF-8. Every character here is ASCII or takes three bytes, and other text with the same first byte is only decoded. */
function firstByteOf(character: string): number {
  const code = character.charCodeAt(0);
  return code < 0x80 ? code : 0xe0 | (code >> 12);
}
