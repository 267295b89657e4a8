import { absent, keepLayoutOf } from '../base/specimens.js';
import type { Decoding } from '../decode/decoding.js';
import type { RawRow } from '../drivers/session.js';
import type { LoadedOutput, Step } from '../plan/plan.js';
import type { ByteBuffer } from '../write/byte-buffer.js';
import { jsonProgram, type Program } from '../write/program.js';
import { RowWriter, type Spelling } from '../write/row-writer.js';
import { splitOf } from '../write/split-step.js';
import { writeJsonValue } from '../write/values.js';
import type { Call, RowSource } from './call.js';
import { ComputedValues } from './computed-values.js';
import { type KeyIndex, ParentKeys } from './parent-keys.js';
import { Records } from './records.js';
import { StackedList } from './stacked-rows.js';

const spelling: Spelling = { csv: undefined, writerOf: () => writeJsonValue };

/** What stands around each row, with the programs and writers that have been made for that. */
const formOf = (before: string, after: string) => ({
  before,
  after,
  programs: new WeakMap<Step, Program>(),
  writers: new WeakMap<Decoding, RowWriter>(),
});
const forms = { listed: formOf(',', ''), lines: formOf('', '\n') };

/**
 * Writes rows as JSON with no object built, each after a comma or before a newline. It returns where they start in
 * `out`; they run to its end.
 */
export async function writeJson(
  step: Step,
  call: Call,
  readRows: RowSource,
  lines: boolean,
  out: ByteBuffer,
): Promise<number> {
  const start = out.length;
  if (step.children.length === 0) {
    await readRows((columns) => {
      const writer = writerOf(step, call.decoding(step, columns), lines);
      return (row) => writer.write(row, out, undefined);
    });
    return start;
  }

  // All root rows count as those of one key.
  const assembler = new JsonAssembler(step, call, out, lines);
  await readRows((columns) => assembler.open(call.decoding(step, columns), () => 0));
  if (assembler.hasBatches) await assembler.loadBatches();
  const assembled = out.length;
  assembler.appendRows(0);
  assembler.release();
  return assembled;
}

function writerOf(step: Step, decoding: Decoding, lines: boolean): RowWriter {
  const { programs, writers, before, after } = lines ? forms.lines : forms.listed;
  let writer = writers.get(decoding);
  if (!writer) {
    const program = programs.get(step) ?? jsonProgram(step.layout.output, before, after);
    programs.set(step, program);
    writer = new RowWriter(program, step.layout, decoding, spelling);
    writers.set(decoding, writer);
  }
  return writer;
}

interface Branch {
  readonly keys: ParentKeys | StackedList;
  readonly assembler: JsonAssembler;
  /** Known once a row has left a hole for it. */
  output: LoadedOutput | undefined;
}

/** The text of one step's rows, with holes where those of its children belong. */
class JsonAssembler {
  readonly #step: Step;
  readonly #call: Call;
  readonly #out: ByteBuffer;
  readonly #lines: boolean;
  readonly #branches: readonly Branch[];
  readonly #computed: ComputedValues | undefined;
  /** Each hole, in order of position: the position, the child, and the key's index. For a computed value, the row's. */
  readonly #holes = new Records();
  /** Each run of rows that have one key and lie side by side: start, end, first hole, and that key's next run. */
  readonly #runs = new Records();
  /** Each key: its first run and its last, or -1. */
  readonly #keys = new Records();

  constructor(step: Step, call: Call, out: ByteBuffer, lines: boolean) {
    const split = splitOf(step);
    this.#step = split.written;
    this.#computed = split.computed && new ComputedValues(split.computed, split.computedReads, call);
    this.#call = call;
    this.#out = out;
    this.#lines = lines;
    this.#branches = split.written.children.map((child) => {
      const assembler = new JsonAssembler(child, call, out, false);
      const keys = child.kind === 'batched' ? new ParentKeys(child) : new StackedList(child, call, assembler.open);
      return { keys, assembler, output: undefined };
    });
  }

  /** Whether a step below this one has a statement of its own, or a value waits to be computed. */
  get hasBatches(): boolean {
    if (this.#computed) return true;
    return this.#branches.some(({ keys, assembler }) => keys instanceof ParentKeys || assembler.hasBatches);
  }

  readonly open = (decoding: Decoding, keyOf: KeyIndex): ((row: RawRow) => void) => {
    const [out, runs, branches] = [this.#out, this.#runs, this.#branches];
    const writer = writerOf(this.#step, decoding, this.#lines);
    const collectors = branches.map(({ keys }) => keys.collector(decoding));
    const holdRow = this.#computed?.open(decoding);
    let heldRow = 0;
    const leaveHole = (output: LoadedOutput, row: RawRow): void => {
      if (output.child < 0) {
        this.#holes.add(out.length, output.child, heldRow, 0);
        return;
      }
      (branches[output.child] as Branch).output = output;
      this.#holes.add(out.length, output.child, collectors[output.child]?.(row) as number, 0);
    };
    let currentKey = -1;
    let run = 0;
    return (row) => {
      const key = keyOf(row);
      if (key !== currentKey || runs.values[run + 1] !== out.length) run = this.#startRun(key);
      currentKey = key;
      if (holdRow) heldRow = holdRow(row);
      writer.write(row, out, leaveHole);
      runs.values[run + 1] = out.length;
    };
  };

  /** Runs the statements of the steps below. */
  async loadBatches(): Promise<void> {
    for (const { keys, assembler } of this.#branches) {
      if (keys.count === 0) continue;
      if (keys instanceof ParentKeys) await keys.read(this.#call, assembler.open);
      if (assembler.hasBatches) await assembler.loadBatches();
    }
    if (this.#computed) await this.#computed.compute();
  }

  /** Appends the rows of one key to the output, with their holes filled. */
  appendRows(key: number): void {
    const runs = this.#runs.values;
    for (let run = this.#firstRun(key); run >= 0; run = runs[run + 3] as number) {
      this.#splice(runs[run] as number, runs[run + 1] as number, runs[run + 2] as number);
    }
  }

  release(): void {
    this.#keys.release();
    this.#runs.release();
    this.#holes.release();
    for (const { assembler } of this.#branches) assembler.release();
  }

  #firstRun(key: number): number {
    return key >= 0 && key * 4 < this.#keys.length ? (this.#keys.values[key * 4] as number) : -1;
  }

  #startRun(key: number): number {
    const [keys, runs] = [this.#keys, this.#runs];
    while (keys.length <= key * 4) keys.add(-1, -1, 0, 0);
    const run = runs.add(this.#out.length, 0, this.#holes.length, -1);
    const last = keys.values[key * 4 + 1] as number;
    if (last < 0) keys.values[key * 4] = run;
    else runs.values[last + 3] = run;
    keys.values[key * 4 + 1] = run;
    return run;
  }

  #splice(start: number, end: number, firstHole: number): void {
    const { values: holes, length } = this.#holes;
    let position = start;
    // A run that starts at `end` starts with a comma, so a hole at `end` is this run's own.
    for (let hole = firstHole; hole < length && (holes[hole] as number) <= end; hole += 4) {
      this.#out.repeat(position, holes[hole] as number);
      position = holes[hole] as number;
      const child = holes[hole + 1] as number;
      const index = holes[hole + 2] as number;
      if (child < 0) {
        writeJsonValue(this.#computed?.get(index, -1 - child), this.#out);
      } else {
        const { assembler, output } = this.#branches[child] as Branch;
        assembler.#fill(index, output as LoadedOutput);
      }
    }
    this.#out.repeat(position, end);
  }

  /** Appends the value of one key. The comma before its first row becomes a bracket, or is left out. */
  #fill(key: number, { many, missing }: LoadedOutput): void {
    const out = this.#out;
    const first = this.#firstRun(key);
    if (first < 0) {
      out.writeText(many ? '[]' : String(missing));
    } else if (many) {
      const opening = out.length;
      this.appendRows(key);
      out.bytes[opening] = 0x5b;
      out.writeText(']');
    } else {
      const runs = this.#runs.values;
      this.#splice((runs[first] as number) + 1, runs[first + 1] as number, runs[first + 2] as number);
    }
  }
}

keepLayoutOf(
  new JsonAssembler({ children: [], layout: { output: { kind: 'constant' } } } as never, absent, absent, false),
);
