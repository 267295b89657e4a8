export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const spreadsheetNamespace = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// What XML cannot hold, and the carriage return, which a parser would turn into a line feed.
const unwritable = String.raw`\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}`;
// SpreadsheetML spells those as _x001F_, so text that looks like that, or would with the escape that follows it, has its
// underscore escaped in turn. LibreOffice also decodes fewer than four digits.
const lookalike = `_(?=[xX][0-9a-fA-F]{1,4}[_${unwritable}])`;
const special = new RegExp(`[&<>"${unwritable}]|${lookalike}`, 'gu');

/** Escapes text for an element or an attribute, so that a spreadsheet reads back the same characters. */
export function escapeText(text: string): string {
  return text.replace(
    special,
    (character) => entities[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
