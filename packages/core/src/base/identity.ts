const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stands for an object in the key of a cache. */
export function identityOf(object: object | undefined): number {
  if (object && !identities.has(object)) identities.set(object, ++lastIdentity);
  return object ? (identities.get(object) as number) : 0;
}
