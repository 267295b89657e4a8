import { absent, keepLayoutOf } from '../base/specimens.js';
import type { Decoding } from '../decode/decoding.js';
import type { RawRow } from '../drivers/session.js';
import type { LoadedOutput, Step } from '../plan/plan.js';
import type { ByteBuffer } from '../write/byte-buffer.js';
import { jsonProgram, type Program } from '../write/program.js';
import { RowWriter, type Spelling } from '../write/row-writer.js';
import { writeJsonValue } from '../write/values.js';
import type { Call, Feed } from './call.js';
import { ParentKeys } from './parent-keys.js';
import { Records } from './records.js';

const spelling: Spelling = { csv: undefined, writerOf: () => writeJsonValue };
const programs = { listed: new WeakMap<Step, Program>(), lines: new WeakMap<Step, Program>() };

/**
 * Writes rows as JSON with no object built, each after a comma or before a newline. It returns where they start in
 * `out`; they run to its end.
 */
export async function writeJson(step: Step, call: Call, feed: Feed, lines: boolean, out: ByteBuffer): Promise<number> {
  const assembler = new JsonAssembler(step, call, out, lines);
  const start = out.length;
  await feed((columns) => {
    const writer = assembler.open(call.decoding(step, columns));
    return (row) => writer.write(row);
  });
  if (step.children.length === 0) return start;

  const end = out.length;
  await assembler.loadChildren();
  const assembled = out.length;
  assembler.splice(start, end, 0);
  return assembled;
}

/** The text of one step's rows, with holes where those of its children belong. */
class JsonAssembler {
  readonly #step: Step;
  readonly #call: Call;
  readonly #out: ByteBuffer;
  readonly #lines: boolean;
  readonly #keys: readonly ParentKeys[];
  readonly #children: JsonAssembler[] = [];
  readonly #outputs: LoadedOutput[] = [];
  /** Each hole, in order of position: the position, the child, and the key's index. */
  readonly #holes = new Records();
  /** Each run of neighbouring rows with one key: start, end, first hole, and that key's next run. */
  readonly #runs = new Records();
  #firstRun = new Int32Array(0);

  constructor(step: Step, call: Call, out: ByteBuffer, lines: boolean) {
    this.#step = step;
    this.#call = call;
    this.#out = out;
    this.#lines = lines;
    this.#keys = step.children.map((child) => new ParentKeys(child));
  }

  open(decoding: Decoding): RowWriter {
    const step = this.#step;
    const known = this.#lines ? programs.lines : programs.listed;
    if (!known.has(step))
      known.set(step, jsonProgram(step.layout.output, this.#lines ? '' : ',', this.#lines ? '\n' : ''));
    const collectors = this.#keys.map((keys) => keys.collector(decoding, this.#call));
    const leaveHole = (output: LoadedOutput, row: RawRow): void => {
      this.#outputs[output.child] = output;
      this.#holes.add(this.#out.length, output.child, collectors[output.child]?.(row) as number, 0);
    };
    const source = { layout: step.layout, decoding, builders: this.#call.runtime.builders };
    return new RowWriter(known.get(step) as Program, source, spelling, this.#out, leaveHole);
  }

  async loadChildren(): Promise<void> {
    for (const keys of this.#keys) {
      const assembler = new JsonAssembler(keys.step, this.#call, this.#out, false);
      this.#children.push(assembler);
      if (keys.count > 0) await assembler.#load(keys);
    }
  }

  /** Appends a range of this step's text to the output, with its holes filled. */
  splice(start: number, end: number, firstHole: number): void {
    const { values: holes, length } = this.#holes;
    let position = start;
    // A child row starts with a comma, so a hole at `end` is this range's own.
    for (let hole = firstHole; hole < length && (holes[hole] as number) <= end; hole += 4) {
      const child = holes[hole + 1] as number;
      this.#out.repeat(position, holes[hole] as number);
      position = holes[hole] as number;
      (this.#children[child] as JsonAssembler).#fill(holes[hole + 2] as number, this.#outputs[child] as LoadedOutput);
    }
    this.#out.repeat(position, end);
  }

  async #load(keys: ParentKeys): Promise<void> {
    const [out, runs] = [this.#out, this.#runs];
    const firstRun = new Int32Array(keys.count).fill(-1);
    const lastRun = new Int32Array(keys.count);
    this.#firstRun = firstRun;
    await keys.read(this.#call, (decoding, keyOf) => {
      const writer = this.open(decoding);
      let currentKey = -1;
      let run = 0;
      return (row) => {
        const key = keyOf(row);
        if (key !== currentKey) {
          currentKey = key;
          run = runs.add(out.length, 0, this.#holes.length, -1);
          if (firstRun[key] === -1) firstRun[key] = run;
          else runs.values[(lastRun[key] as number) + 3] = run;
          lastRun[key] = run;
        }
        writer.write(row);
        runs.values[run + 1] = out.length;
      };
    });
    if (this.#keys.length > 0) await this.loadChildren();
  }

  /** Appends the rows of one key. The comma before the first becomes a bracket, or is left out. */
  #fill(key: number, { many, missing }: LoadedOutput): void {
    const out = this.#out;
    const runs = this.#runs.values;
    const first = key < 0 ? -1 : (this.#firstRun[key] as number);
    if (first < 0) {
      out.writeText(many ? '[]' : String(missing));
    } else if (many) {
      const opening = out.length;
      for (let run = first; run >= 0; run = runs[run + 3] as number) {
        this.splice(runs[run] as number, runs[run + 1] as number, runs[run + 2] as number);
      }
      out.bytes[opening] = 0x5b;
      out.writeText(']');
    } else {
      this.splice((runs[first] as number) + 1, runs[first + 1] as number, runs[first + 2] as number);
    }
  }
}

keepLayoutOf(new JsonAssembler({ children: [] } as never, absent, absent, false));
