import {
  type Attribute,
  type ChoiceAttribute,
  contains,
  type MappedAttribute,
  type ParamAttribute,
  withChildren,
} from '../ir/attribute.js';

/**
 * Loads run after the rows have been read. So a plan is made of a shape in which each `load`, and whatever computes
 * with one, is a `map` that only gathers its inputs. Nothing else in a plan knows of loads.
 */

/** A value that waits for a load. */
export class Deferred {
  readonly attribute: MappedAttribute | ChoiceAttribute;
  /** The inputs of a `map` or `load`; of a `oneOf`, the selector and then every case. They may be deferred too. */
  readonly inputs: readonly unknown[];
  value: unknown = null;

  constructor(attribute: MappedAttribute | ChoiceAttribute, inputs: readonly unknown[]) {
    this.attribute = attribute;
    this.inputs = inputs;
  }
}

/** Says what a result holds in the place of a deferred value. With none, it holds the `Deferred`. */
export type Hold = (deferred: Deferred) => unknown;

/** The parameter through which a call gives its `Hold` to row builders, which all calls share. */
export const holdParam = Symbol('hold');

export function hasLoad(attribute: Attribute): boolean {
  return contains(attribute, (each) => each.kind === 'mapped' && each.load !== undefined);
}

export function isDeferred(attribute: Attribute): boolean {
  if (attribute.kind === 'choice') return hasLoad(attribute.selector);
  return attribute.kind === 'mapped' && hasLoad(attribute);
}

/** The shape to make a plan of. */
export function deferLoads(attribute: Attribute, isInput = false): Attribute {
  if (!hasLoad(attribute)) return attribute;
  if (!isDeferred(attribute)) return withChildren(attribute, (child) => deferLoads(child, isInput));

  const waiting = attribute.kind === 'choice' ? withChildren(attribute, deferMaps) : (attribute as MappedAttribute);
  const inputs = inputsOf(waiting).map((input) => deferLoads(input, true));
  if (isInput) return { kind: 'mapped', inputs, compute: (...values) => new Deferred(waiting, values) };
  const param: ParamAttribute = { kind: 'param', name: holdParam };
  return {
    kind: 'mapped',
    inputs: [param, ...inputs],
    compute: (hold, ...values) => {
      const deferred = new Deferred(waiting, values);
      return hold ? (hold as Hold)(deferred) : deferred;
    },
  };
}

export function inputsOf(attribute: MappedAttribute | ChoiceAttribute): readonly Attribute[] {
  return attribute.kind === 'mapped' ? attribute.inputs : [attribute.selector, ...attribute.cases.values()];
}

/** While the selector of a `oneOf` is unknown, no `map` of a case may run. Each becomes a load that loads nothing. */
function deferMaps(attribute: Attribute): Attribute {
  const deferred = withChildren(attribute, deferMaps);
  return deferred.kind === 'mapped' && !deferred.load ? { ...deferred, load: (values) => values } : deferred;
}
