import { MissingColumnError, MissingRelationError } from '../errors.js';
import type { ObjectOutput } from '../plan/plan.js';

/** Promises, `JSON.stringify`, loggers and test matchers read these from any object. */
const probed = new Set([
  'then',
  'toJSON',
  'constructor',
  'asymmetricMatch',
  '$$typeof',
  'nodeType',
  'tagName',
  'length',
]);

/** What the results of an object inherit, or `undefined` when they are plain. Its keys can be assigned on any heir. */
export function prototypeOf({
  behaviour,
  entries,
  frozen,
  path,
  lazyKeys,
  absentKey,
}: ObjectOutput): object | undefined {
  if (!behaviour || (behaviour.methods.length === 0 && !frozen)) return undefined;
  const [base = Object.prototype, ...mixins] = behaviour.methods;
  const prototype: object = Object.create(base);
  for (const mixin of mixins) copyMembers(mixin, prototype);
  if (lazyKeys && behaviour.lazy) copyMembers(behaviour.lazy.members, prototype);

  if (frozen) {
    const { name: model, columns, relations } = behaviour.row.model;
    const refuse = (property: string, kind: 'column' | 'relation'): void => {
      const name = behaviour.row.model.flat ? property : (property.split('.')[0] as string);
      const isLazy = kind === 'relation' && behaviour.lazy !== undefined;
      if (probed.has(name) || name === absentKey || (name in prototype && !isLazy)) return;
      const Missing = kind === 'column' ? MissingColumnError : MissingRelationError;
      const get = (): never => {
        throw new Missing(`The presenter does not load this ${kind} of ${model}. Add it to the shape.`, {
          path: `${path}.${name}`,
        });
      };
      Object.defineProperty(prototype, name, { get, configurable: true });
    };
    for (const property of columns.keys()) refuse(property, 'column');
    for (const property of relations.keys()) refuse(property, 'relation');
  }

  // An inherited accessor of the same name would catch the assignment.
  for (const [key] of entries) {
    if (key in prototype)
      Object.defineProperty(prototype, key, {
        value: undefined,
        writable: true,
        enumerable: false,
        configurable: true,
      });
  }
  return prototype;
}

function copyMembers(source: object, target: object): void {
  const parent = Object.getPrototypeOf(source);
  if (parent !== null && Object.getPrototypeOf(parent) !== null) copyMembers(parent, target);
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key);
    if (key !== 'constructor')
      Object.defineProperty(target, key, { ...descriptor, enumerable: false, configurable: true });
  }
}
