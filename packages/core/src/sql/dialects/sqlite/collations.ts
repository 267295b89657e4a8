const token =
  /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|(?:'[^']*')+|(?:"[^"]*")+|(?:`[^`]*`)+|\[[^\]]*\]|[\w$\u0080-\uffff]+|[(),]/g;

/** Each column's collation, by its name in lower case. No pragma gives it, so it is read from `create table`. */
export function collationsIn(definition: string): Map<string, string> {
  const collations = new Map<string, string>();
  let depth = 0;
  let words: string[] = [];
  for (const [text] of definition.matchAll(token)) {
    if (text === '(') depth++;
    else if (text === ')') depth--;
    else if (depth !== 1 || text.startsWith('--') || text.startsWith('/*')) continue;
    else if (text === ',') words = [];
    else {
      if (words.length > 1 && words.at(-1) === 'collate') collations.set(unquoted(words[0] as string), unquoted(text));
      words.push(text.toLowerCase());
    }
  }
  return collations;
}

function unquoted(name: string): string {
  const mark = name[0] as string;
  if (mark === '[') return name.slice(1, -1);
  return '\'"`'.includes(mark) ? name.slice(1, -1).replaceAll(mark + mark, mark) : name;
}
