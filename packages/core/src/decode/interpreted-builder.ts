import type { Reader } from '../drivers/session.js';
import type { ObjectOutput, Output } from '../plan/plan.js';
import { type Builder, type BuilderFactory, caseOf, type HeldRow, mappedValue } from './builder.js';
import { decoderOf } from './declared.js';
import { prototypeOf } from './prototype.js';

/** The twin of the generated builder, made of closures, for runtimes that forbid `new Function`. */
export function interpretedBuilder(output: Output): BuilderFactory {
  const factory = unfrozen(output);
  if (!('frozen' in output && output.frozen)) return factory;
  return (readers) => {
    const build = factory(readers);
    return (row) => Object.freeze(build(row));
  };
}

function unfrozen(output: Output): BuilderFactory {
  switch (output.kind) {
    case 'constant':
      return () => () => output.value;
    case 'nested':
      return (readers) => readers[output.read] as Reader;
    case 'loaded':
      return () => (row) => {
        const list = (row as HeldRow).lists[output.child] as unknown[];
        return output.many ? list : list.length > 0 ? list[0] : output.missing;
      };
    case 'value': {
      const decode = decoderOf(output.type, output.path);
      const decodesNull = output.type.origin === 'orm' && output.type.decodesNull;
      return (readers) => {
        const read = readers[output.read] as Reader;
        if (!decode) return read;
        return (row) => {
          const value = read(row);
          return value === null && !decodesNull ? null : (decode(value) ?? null);
        };
      };
    }
    case 'joined': {
      const factory = interpretedBuilder(output.output);
      return (readers) => {
        const [presence, build] = [readers[output.presence] as Reader, factory(readers)];
        return (row) => (presence(row) === null ? null : build(row));
      };
    }
    case 'mapped': {
      const { compute, path } = output;
      return combined(output.inputs, (values) => mappedValue(compute(...values), path));
    }
    case 'tuple':
      return combined(output.items, (values) => values);
    case 'object':
      return objectBuilder(output);
    case 'choice': {
      const selector = interpretedBuilder(output.selector);
      const factories = [...output.cases].map(([key, shape]) => [key, interpretedBuilder(shape)] as const);
      return (readers) => {
        const select = selector(readers);
        const cases = new Map<unknown, Builder>(factories.map(([key, factory]) => [key, factory(readers)]));
        return (row) => cases.get(caseOf(select(row)))?.(row) ?? null;
      };
    }
  }
}

function combined(outputs: readonly Output[], combine: (values: unknown[]) => unknown): BuilderFactory {
  const factories = outputs.map(interpretedBuilder);
  return (readers) => {
    const builders = factories.map((factory) => factory(readers));
    return (row) => combine(builders.map((build) => build(row)));
  };
}

function objectBuilder(output: ObjectOutput): BuilderFactory {
  const { entries, lazyKeys, behaviour } = output;
  const prototype = prototypeOf(output);
  const keys = entries.map(([key]) => key);
  return combined([...entries.map(([, entry]) => entry), ...(lazyKeys ?? [])], (values) => {
    if (!prototype) return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
    const result = Object.create(prototype);
    for (let index = 0; index < keys.length; index++) result[keys[index] as string] = values[index];
    if (lazyKeys) behaviour?.lazy?.attach(result, values.slice(keys.length));
    return result;
  });
}
