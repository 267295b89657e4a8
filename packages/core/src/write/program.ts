import { stringify } from '../base/json-value.js';
import { type LoadedOutput, type Output, outputsBelow, type Step } from '../plan/plan.js';
import { type Literal, literalOf } from './copy-cells.js';
import { holdsChild, splitOf } from './split-step.js';

/** One instruction for writing a row: literal text, and then one thing that depends on the row. */
export type Instruction = { readonly literal: Literal } & (
  | { readonly kind: 'text' }
  | { readonly kind: 'value'; readonly output: Output }
  /** When the read is null, write `otherwise` and go on at `end`. */
  | { readonly kind: 'present'; readonly read: number; readonly otherwise: Literal; readonly end: number }
  /** Leave a hole for the rows of a child step. */
  | { readonly kind: 'child'; readonly output: LoadedOutput }
);

/** An output, flattened into the order in which its text is written. */
export type Program = readonly Instruction[];

class Assembler {
  readonly instructions: Instruction[] = [];
  #text = '';

  text(text: string): void {
    this.#text += text;
  }

  value(output: Output): void {
    this.instructions.push({ kind: 'value', literal: this.#take(), output });
  }

  child(output: LoadedOutput): void {
    this.instructions.push({ kind: 'child', literal: this.#take(), output });
  }

  whenPresent(read: number, write: () => string): void {
    const literal = this.#take();
    const index = this.instructions.push({ kind: 'text', literal }) - 1;
    const otherwise = literalOf(write());
    this.flush();
    this.instructions[index] = { kind: 'present', literal, read, otherwise, end: this.instructions.length };
  }

  flush(): Program {
    if (this.#text !== '') this.instructions.push({ kind: 'text', literal: this.#take() });
    return this.instructions;
  }

  #take(): Literal {
    const literal = literalOf(this.#text);
    this.#text = '';
    return literal;
  }
}

/** Whether a step and those below it can be written as JSON with no result built: no `toJSON` needs one. */
export function isWritableAsJson(step: Step): boolean {
  const { layout, children } = splitOf(step).written;
  const isWritable = (output: Output): boolean => {
    if (output.kind === 'mapped' || output.kind === 'choice') return true;
    if (output.kind === 'object' && output.behaviour?.methods.some((methods) => 'toJSON' in methods)) return false;
    return outputsBelow(output).every(isWritable);
  };
  return isWritable(layout.output) && children.every(isWritableAsJson);
}

export function jsonProgram(root: Output, before: string, after: string): Program {
  const program = new Assembler();
  const list = <T>(open: string, members: readonly T[], write: (member: T) => void, close: string): void => {
    program.text(open);
    members.forEach((member, index) => {
      if (index > 0) program.text(',');
      write(member);
    });
    program.text(close);
  };
  const writeEntry = ([key, entry]: readonly [string, Output]): void => {
    program.text(`${JSON.stringify(key)}:`);
    write(entry);
  };
  const write = (output: Output): void => {
    if (output.kind === 'object') list('{', output.entries, writeEntry, '}');
    else if (output.kind === 'tuple') list('[', output.items, write, ']');
    else if (output.kind === 'loaded') program.child(output);
    else if (output.kind === 'constant' && typeof output.value !== 'object') program.text(stringify(output.value));
    else if (output.kind !== 'joined') program.value(output);
    else {
      program.whenPresent(output.presence, () => {
        write(output.output);
        return 'null';
      });
    }
  };
  program.text(before);
  write(root);
  program.text(after);
  return program.flush();
}

/** Whether each cell of a step's CSV is one output of its own row. */
export function isWritableAsCsv({ layout }: Step): boolean {
  const isWritable = (output: Output): boolean =>
    output.kind === 'mapped'
      ? !holdsChild(output)
      : !['choice', 'nested', 'loaded'].includes(output.kind) && outputsBelow(output).every(isWritable);
  return isWritable(layout.output);
}

export function csvProgram(root: Output, delimiter: string, newline: string): Program {
  const program = new Assembler();
  let cells = 0;
  const write = (output: Output): void => {
    if (output.kind === 'object') for (const [, entry] of output.entries) write(entry);
    else if (output.kind === 'tuple') output.items.forEach(write);
    else if (output.kind === 'joined') {
      const delimitersBefore = Math.max(0, cells - 1);
      program.whenPresent(output.presence, () => {
        write(output.output);
        return delimiter.repeat(Math.max(0, cells - 1) - delimitersBefore);
      });
    } else {
      if (cells++ > 0) program.text(delimiter);
      program.value(output);
    }
  };
  write(root);
  program.text(newline);
  return program.flush();
}
