import { BoundedCache } from '../base/bounded-cache.js';
import type { ObjectOutput, Output, ValueOutput } from '../plan/plan.js';
import { type BuilderFactory, caseOf, mappedValue } from './builder.js';
import { alreadyDecoded, decoderOf } from './declared.js';
import { prototypeOf } from './prototype.js';

/** Presenters that are made again for each call, as `pluck` makes them, share their optimised code. */
const compiled = new BoundedCache<(constants: readonly unknown[]) => BuilderFactory>(500);

/**
 * Writes the function that a programmer would write by hand for one shape, such as
 * `(row) => ({ "id": r0(row), "title": r1(row) })`. Keys appear only as escaped string literals, and every
 * other value is passed in.
 */
export function generatedBuilder(output: Output): BuilderFactory {
  const source = new Source();
  const expression = source.of(output);
  const constants = source.constants.map((_, index) => `const c${index} = constants[${index}];`).join(' ');
  const readers = [...source.reads].map((read) => `const r${read} = readers[${read}];`).join(' ');
  const body = `'use strict'; ${constants} return (readers) => { ${readers} return (row) => { let v; return ${expression}; }; };`;
  const make = compiled.get(
    body,
    () => new Function('constants', body) as (constants: readonly unknown[]) => BuilderFactory,
  );
  return make(source.constants);
}

let allowed: boolean | undefined;

export function canGenerateCode(): boolean {
  try {
    allowed ??= new Function('return true')() as boolean;
  } catch {
    allowed = false;
  }
  return allowed;
}

class Source {
  readonly constants: unknown[] = [];
  readonly reads = new Set<number>();

  of(output: Output): string {
    const expression = this.#unfrozen(output);
    return 'frozen' in output && output.frozen ? `Object.freeze(${expression})` : expression;
  }

  #unfrozen(output: Output): string {
    switch (output.kind) {
      case 'constant':
        return this.#constant(output.value);
      case 'nested':
        return this.#read(output.read);
      case 'loaded':
        return output.many
          ? `row.lists[${output.child}]`
          : `((v = row.lists[${output.child}]).length > 0 ? v[0] : ${output.missing})`;
      case 'value':
        return this.#value(output);
      case 'joined':
        return `(${this.#read(output.presence)} === null ? null : ${this.of(output.output)})`;
      case 'mapped':
        return `${this.#constant(mappedValue)}(${this.#constant(output.compute)}(${this.#list(output.inputs)}), ${this.#constant(output.path)})`;
      case 'tuple':
        return `[${this.#list(output.items)}]`;
      case 'object':
        return this.#object(output);
      case 'choice': {
        const selector = `v = ${this.#constant(caseOf)}(${this.of(output.selector)})`;
        const cases = [...output.cases].map(([key, shape]) => `v === ${JSON.stringify(key)} ? ${this.of(shape)} : `);
        return `(${selector}, ${cases.join('')}null)`;
      }
    }
  }

  #value({ read, type, path }: ValueOutput): string {
    const decode = decoderOf(type, path);
    if (!decode) return this.#read(read);
    const decoded = `(${this.#constant(decode)}(v) ?? null)`;
    if (type.origin === 'orm' && type.decodesNull) return `(v = ${this.#read(read)}, ${decoded})`;
    const isDone = alreadyDecoded(type);
    return `((v = ${this.#read(read)}) === null${isDone ? ` || (${isDone})` : ''} ? v : ${decoded})`;
  }

  #object(output: ObjectOutput): string {
    const { entries, lazyKeys, behaviour } = output;
    const prototype = prototypeOf(output);
    if (!prototype) {
      // In a literal, only a computed "__proto__" is a key like any other.
      const keyOf = (key: string): string => (key === '__proto__' ? '["__proto__"]' : JSON.stringify(key));
      return `{ ${entries.map(([key, entry]) => `${keyOf(key)}: ${this.of(entry)}`).join(', ')} }`;
    }
    const assignments = entries.map(([key, entry]) => `result[${JSON.stringify(key)}] = ${this.of(entry)}, `);
    const attach = lazyKeys ? `${this.#constant(behaviour?.lazy)}.attach(result, [${this.#list(lazyKeys)}]), ` : '';
    return `((result) => (${assignments.join('')}${attach}result))(Object.create(${this.#constant(prototype)}))`;
  }

  #list(outputs: readonly Output[]): string {
    return outputs.map((output) => this.of(output)).join(', ');
  }

  #read(index: number): string {
    this.reads.add(index);
    return `r${index}(row)`;
  }

  #constant(value: unknown): string {
    return `c${this.constants.push(value) - 1}`;
  }
}
