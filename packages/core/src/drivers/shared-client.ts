type Method = (...args: unknown[]) => unknown;

const originals = new WeakMap<object, Method>();

/**
 * Calls `listener` just before the application sends a statement through one of `methods`, until the returned function
 * is called. No driver has an event for that, so the methods are wrapped, on this one client. Only a read of several
 * statements in one snapshot needs it, and only on a connection that the application shares.
 */
export function watchStatements(client: object, methods: readonly string[], listener: () => void): () => void {
  const target = client as Record<string, Method>;
  let watching = true;
  const undos = methods.map((name) => {
    const original = target[name] as Method;
    const wasOwn = Object.hasOwn(client, name);
    const wrapper: Method = (...args) => {
      if (watching) listener();
      return original.apply(client, args);
    };
    originals.set(wrapper, original);
    target[name] = wrapper;
    return (): void => {
      if (target[name] !== wrapper) return;
      if (wasOwn) target[name] = original;
      else Reflect.deleteProperty(client, name);
    };
  });
  return () => {
    watching = false;
    for (const undo of undos) undo();
  };
}

/** A client's method as it was before `watchStatements`, for core's own statements. */
export function unwatched<Own extends object>(method: Own): Own {
  return (originals.get(method) as Own | undefined) ?? method;
}
