import fc, { type Arbitrary } from 'fast-check';

export const sometimes = <Value>(arbitrary: Arbitrary<Value>, oneIn: number): Arbitrary<Value | undefined> =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

export const weighted = <Value>(...choices: (readonly [number, Arbitrary<Value>])[]): Arbitrary<Value> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export const tagged = <const Kind extends string, Fields>(
  kind: Kind,
  fields: { [Name in keyof Fields]: Arbitrary<Fields[Name]> },
): Arbitrary<{ kind: Kind } & Fields> => fc.record<Fields>(fields).map((drawn) => ({ kind, ...drawn }));
