/**
 * Node cuts small buffers from a shared pool, and a driver's may be views of its socket's. A decoder that reads
 * `bytes.buffer`, as one for vectors does, would see other data there, so values get memory of their own.
 */

/** A copy in memory of its own: a `Buffer` where the runtime has them. */
export function ownBytes(bytes: Uint8Array): Uint8Array {
  const copy = typeof Buffer === 'function' ? Buffer.allocUnsafeSlow(bytes.length) : new Uint8Array(bytes.length);
  copy.set(bytes);
  return copy;
}

/** `value`, unless it is a `Buffer` that views a part of some memory, which is copied. Arrays are changed in place. */
export function unshared<Value>(value: Value): Value {
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) value[index] = unshared(value[index]);
    return value;
  }
  return value instanceof Uint8Array && value.length !== value.buffer.byteLength ? (ownBytes(value) as Value) : value;
}
