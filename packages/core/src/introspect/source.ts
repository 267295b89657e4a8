import type { Key, RelationDefinition } from '../schema/definition.js';
import type { TableDescription } from './describe.js';
import type { TypeCall } from './structure.js';

/** A module that exports the schema. It is valid as TypeScript and as JavaScript. */
export function schemaSource(tables: readonly TableDescription[], packageName: string, command: string): string {
  const kinds = tables.flatMap(({ relations }) => [...relations.values()].map(({ kind }) => kind));
  const imports = [...new Set([...kinds, 'defineSchema', 'types'])].sort();
  return [
    `// Written by \`${command}\`, in format 1.`,
    `import { ${imports.join(', ')} } from ${literal(packageName)};`,
    '',
    'export const schema = defineSchema({',
    ...indent(tables.flatMap(tableLines)),
    '});',
    '',
  ].join('\n');
}

function tableLines({ key, table, columns, primaryKey, relations }: TableDescription): string[] {
  const types = columns.map(({ property, type, nullable }) =>
    member(property, nullable ? `${typeSource(type)}.nullable()` : typeSource(type)),
  );
  const exactNames = columns.flatMap(({ property, exactName }) =>
    exactName ? [member(property, literal(exactName))] : [],
  );
  const related = [...relations].map(([name, relation]) => member(name, relationSource(relation)));
  return block(key, [
    ...(table ? [member('table', keySource(table))] : []),
    ...block('columns', types),
    ...block('columnNames', exactNames),
    ...(primaryKey === undefined ? [] : [member('primaryKey', keySource(primaryKey))]),
    ...block('relations', related),
  ]);
}

function typeSource(call: TypeCall): string {
  if (call.name === 'array') return `types.array(${typeSource(call.element)})`;
  if ('instant' in call) return 'types.timestamp({ instant: true })';
  return `types.${call.name}(${call.name === 'decimal' ? (call.scale ?? '') : ''})`;
}

function relationSource({ kind, target, from, to, through }: RelationDefinition): string {
  const link = (own: Key, other: Key): string => `from: ${keySource(own)}, to: ${keySource(other)}`;
  const junction = through ? `, through: { table: ${literal(through.table)}, ${link(through.from, through.to)} }` : '';
  return `${kind}(${literal(target)}, { ${link(from, to)}${junction} })`;
}

function keySource(key: Key): string {
  return typeof key === 'string' ? literal(key) : `[${key.map(literal).join(', ')}]`;
}

function block(name: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${propertySource(name)}: {`, ...indent(lines), '},'];
}

function member(name: string, value: string): string {
  return `${propertySource(name)}: ${value},`;
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function propertySource(name: string): string {
  // Unless it is computed, this key sets the object's prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

/** Escapes what would end the string, and what a reader of the file could not see. */
function literal(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return `'${escaped}'`;
}
