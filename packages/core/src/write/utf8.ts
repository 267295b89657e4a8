/** Whether a range of bytes is well-formed UTF-8: no stray or missing continuation, overlong form or surrogate. */
export function isUtf8(bytes: DataView, start: number, end: number): boolean {
  for (let index = start; index < end; ) {
    const first = bytes.getUint8(index++);
    if (first < 0x80) continue;
    if (first < 0xc2 || first > 0xf4) return false;
    const next = index + (first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3);
    if (next > end) return false;
    // Four first bytes narrow the range of the second (Unicode, table 3-7).
    const second = bytes.getUint8(index++);
    if (second < (first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80)) return false;
    if (second > (first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf)) return false;
    while (index < next) if ((bytes.getUint8(index++) & 0xc0) !== 0x80) return false;
  }
  return true;
}
