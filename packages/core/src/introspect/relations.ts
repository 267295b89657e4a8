import type { RelationKind } from '../schema/definition.js';
import type { Naming } from './structure.js';
import type { ForeignKey, FoundTable } from './tables.js';

export interface FoundRelation {
  readonly kind: RelationKind;
  /** The owner can be missing though the key is not null. */
  readonly optional?: boolean;
  /** The name that it takes if no other wants it, then the one that tells it from those. */
  readonly names: readonly [short: string, long: string];
  readonly target: FoundTable;
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly through?: { readonly table: FoundTable; readonly from: readonly string[]; readonly to: readonly string[] };
}

/** Both directions of every foreign key, and both ways across every junction table. */
export function relationsOf(tables: readonly FoundTable[], naming: Naming): Map<FoundTable, FoundRelation[]> {
  const relations = new Map(tables.map((table) => [table, [] as FoundRelation[]]));
  for (const table of tables) relations.get(table)?.push(...table.foreignKeys.map((key) => owner(key, naming)));
  for (const table of tables) {
    for (const key of table.foreignKeys) relations.get(key.target)?.push(dependants(table, key, naming));
  }
  for (const table of tables.filter(isJunction)) {
    const [left, right] = table.foreignKeys as [ForeignKey, ForeignKey];
    relations.get(left.target)?.push(across(table, left, right, naming));
    relations.get(right.target)?.push(across(table, right, left, naming));
  }
  return relations;
}

function owner(key: ForeignKey, naming: Naming): FoundRelation {
  const { columns, target, targetColumns } = key;
  const noun = naming.singular(target.name);
  const names = [roleOf(key) ?? noun, `${noun}_by_${columns.join('_and_')}`] as const;
  return { kind: 'belongsTo', optional: !key.enforced, names, target, from: columns, to: targetColumns };
}

function dependants(table: FoundTable, key: ForeignKey, naming: Naming): FoundRelation {
  const isUnique = table.uniqueKeys.some((unique) => unique.every((column) => key.columns.includes(column)));
  const noun = isUnique ? naming.singular(table.name) : naming.plural(table.name);
  const names = [noun, `${noun}_by_${roleOf(key) ?? key.columns.join('_and_')}`] as const;
  return { kind: isUnique ? 'hasOne' : 'hasMany', names, target: table, from: key.targetColumns, to: key.columns };
}

function across(junction: FoundTable, near: ForeignKey, far: ForeignKey, naming: Naming): FoundRelation {
  const noun = naming.plural(roleOf(far) ?? far.target.name);
  return {
    kind: 'hasMany',
    names: [noun, `${noun}_through_${junction.name}`],
    target: far.target,
    from: near.targetColumns,
    to: far.targetColumns,
    through: { table: junction, from: near.columns, to: far.columns },
  };
}

/** Two foreign keys that are unique together, or that are all that the table holds besides its primary key. */
function isJunction({ foreignKeys, uniqueKeys, primaryKey, columns }: FoundTable): boolean {
  if (foreignKeys.length !== 2) return false;
  const linking = new Set(foreignKeys.flatMap((key) => key.columns));
  if (foreignKeys.some((key) => key.columns.length === linking.size)) return false;
  return (
    uniqueKeys.some((key) => key.length === linking.size && key.every((column) => linking.has(column))) ||
    columns.every(({ column }) => linking.has(column) || primaryKey.includes(column))
  );
}

/** `sender` of `sender_id`, `senderId` or `SenderID`. */
function roleOf({ columns }: ForeignKey): string | undefined {
  return columns.length === 1 ? /^(.+?)(?:_[iI][dD]|(?<=[a-z\d])I[dD])$/s.exec(columns[0] as string)?.[1] : undefined;
}

/**
 * Names a table's relations. Columns choose first, then relations to owners, to dependants, and across junctions. A
 * short name that is taken, or that two of one rank want, gives way to the long one.
 */
export function nameRelations(
  relations: readonly FoundRelation[],
  columns: Iterable<string>,
  spell: (name: string) => string,
): Map<string, FoundRelation> {
  const rankOf = ({ kind, through }: FoundRelation): number => (through ? 2 : Number(kind !== 'belongsTo'));
  const taken = new Set(columns);
  const named = new Map<string, FoundRelation>();
  for (const relation of relations) {
    const [short, long] = relation.names;
    const hasRival = relations.some(
      (other) => other !== relation && other.names[0] === short && rankOf(other) === rankOf(relation),
    );
    const name = claim(taken, hasRival || taken.has(spell(short)) ? spell(long) : spell(short));
    named.set(name, relation);
  }
  return named;
}

/** Takes `wanted`, with a number after it if need be. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}
