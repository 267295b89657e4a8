/**
 * `text.charCodeAt(index)` for a hot loop. V8 has many kinds of string, and once a call site has met five of them, it
 * looks the method up anew for every character. The same holds for `length`, so read that before the loop.
 */
export function charCode(text: string, index: number): number {
  // Held in a constant, the method would be slow again once an application's bundler had made a variable of that.
  return String.prototype.charCodeAt.call(text, index);
}
