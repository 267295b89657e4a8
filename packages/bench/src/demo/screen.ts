const width = 110;

export function section(title: string, body: string): void {
  const heading = process.stdout.isTTY ? `\x1b[1m${title}\x1b[0m` : title;
  console.log(`\n${heading}\n\n${body.replace(/^(?=.)/gm, '  ')}`);
}

export function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, 'g'), '$1\n').trimEnd();
}

/** Indented JSON that shows the first two members of each list, and keeps what is short on one line. */
export function shortJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const members = Array.isArray(value)
    ? [
        ...value.slice(0, 2).map((item) => shortJson(item, inner)),
        ...(value.length > 2 ? [`… ${value.length - 2} more`] : []),
      ]
    : Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${shortJson(item, inner)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = `${open}${members.join(', ')}${close}`;
  if (!line.includes('\n') && indent.length + line.length <= width + 20) return line;
  return `${open}\n${members.map((member) => inner + member).join(',\n')}\n${indent}${close}`;
}

/** The declaration of the constant `name` in a function of `source`. */
export function declarationOf(source: string, name: string): string {
  const [declaration] = source.match(new RegExp(`^  const ${name} = .*?;$`, 'ms')) ?? [];
  if (!declaration) throw new Error(`The source has no constant ${name}.`);
  return declaration.replace(/^ {2}/gm, '');
}
