/** A token of format 1, as a client who knows that format could make it. `order` names own columns, the key among them. */
export function forgedToken(model: string, order: readonly string[], keys: readonly unknown[]): string {
  const terms = order.map((term) => [term.replace(/^-/, ''), term.startsWith('-'), null]);
  const place = JSON.stringify(keys);
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(`${JSON.stringify([model, ...terms])}:${place}`))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return Buffer.from(`1:${(hash >>> 0).toString(36)}:${place}`).toString('base64url');
}

/** The values in a token. */
export function keysIn(token: string): unknown[] {
  return JSON.parse(
    Buffer.from(token, 'base64url')
      .toString()
      .replace(/^1:\w+:/, ''),
  );
}
