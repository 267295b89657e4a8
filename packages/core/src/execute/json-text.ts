import { stringify } from '../base/json-value.js';
import type { Builder } from '../decode/builder.js';
import { cutShort, parseBuilt } from '../decode/decoding.js';
import type { Reader } from '../drivers/session.js';
import { gapEnd, gapStart } from '../plan/json-text.js';
import type { Layout, Step } from '../plan/plan.js';
import { cutMark } from '../sql/dialect.js';
import type { ByteBuffer } from '../write/byte-buffer.js';
import type { Call, RowSource } from './call.js';

/** Reads the JSON that the database wrote for each row, and fills the gaps that it left. */
export async function readJsonTexts(
  step: Step,
  gaps: readonly Layout[],
  call: Call,
  readRows: RowSource,
  take: (text: string) => void,
): Promise<void> {
  const { normalise } = call.dialect.json;
  await readRows((columns) => {
    const decoding = call.decoding(step, columns);
    const read = decoding.readers[0] as Reader;
    const builders: Builder[] = [];
    const fill = (gap: string): string => {
      const inputs = gap.indexOf('[');
      const number = Number(gap.slice(0, inputs));
      builders[number] ??= decoding.jsonBuilder(gaps[number] as Layout, call.shownParams);
      return stringify(builders[number](parseBuilt(gap.slice(inputs), step.path)));
    };
    return (row) => {
      // SQLite gives a lone number as one.
      const text = String(read(row) ?? cutMark);
      if (text.includes(cutMark)) throw cutShort(step.path);
      take(fillGaps(normalise(text), fill));
    };
  });
}

/** As `writeJson`, for text that the database wrote. */
export async function writeJsonTexts(
  step: Step,
  gaps: readonly Layout[],
  call: Call,
  readRows: RowSource,
  lines: boolean,
  out: ByteBuffer,
): Promise<number> {
  const start = out.length;
  await readJsonTexts(step, gaps, call, readRows, (text) => {
    if (!lines) out.writeText(',');
    out.writeText(text);
    if (lines) out.writeText('\n');
  });
  return start;
}

function fillGaps(text: string, fill: (gap: string) => string): string {
  let filled = '';
  let position = 0;
  for (let start = text.indexOf(gapStart); start >= 0; start = text.indexOf(gapStart, position)) {
    const end = text.indexOf(gapEnd, start);
    filled += text.slice(position, start) + fill(text.slice(start + 1, end));
    position = end + 1;
  }
  return position === 0 ? text : filled + text.slice(position);
}
