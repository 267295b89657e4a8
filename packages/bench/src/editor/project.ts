import type { AdapterName } from '../orms/adapters.js';

export const tableCount = 100;
export const presenterCount = 50;

/** Every table has a parent and an owner among the others, so it has their two inverse lists too. */
const linked = (table: number, distance: number): string => `t${(table + distance + tableCount) % tableCount}`;

function eachTable(write: (names: Names) => string): string {
  return Array.from({ length: tableCount }, (_, table) => write(namesOf(table))).join('\n');
}

type Names = ReturnType<typeof namesOf>;

function namesOf(table: number) {
  const [self, parent, child, owner, owned] = [0, -1, 1, -7, 7].map((distance) => linked(table, distance));
  return { self, parent, child, owner, owned };
}

const declaredSchema = (): string => `export const schema = defineSchema({
${eachTable(
  ({ self, parent, child, owner, owned }) => `${self}: {
  columns: {
    id: types.integer(), name: types.text(), note: types.text().nullable(), rank: types.integer(), live: types.boolean(),
    createdAt: types.timestamp(), parentId: types.integer(), ownerId: types.integer(),
  },
  primaryKey: 'id',
  relations: {
    parent: belongsTo('${parent}', { from: 'parentId', to: 'id' }), children: hasMany('${child}', { from: 'id', to: 'parentId' }),
    owner: belongsTo('${owner}', { from: 'ownerId', to: 'id' }), owned: hasMany('${owned}', { from: 'id', to: 'ownerId' }),
  },
},`,
)}
});`;

/** The source of a schema and a connection, with no presenter. */
export const schemas: Record<AdapterName, () => string> = {
  drizzle: () => `import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { boolean, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
${eachTable(
  ({ self }) => `export const ${self} = pgTable('${self}', {
  id: integer().primaryKey(), name: text().notNull(), note: text(), rank: integer().notNull(), live: boolean().notNull(),
  createdAt: timestamp().notNull(), parentId: integer().notNull(), ownerId: integer().notNull(),
});`,
)}
${eachTable(
  ({ self, parent, child, owner, owned }) => `const ${self}Relations = relations(${self}, ({ one, many }) => ({
  parent: one(${parent}, { fields: [${self}.parentId], references: [${parent}.id] }), children: many(${child}),
  owner: one(${owner}, { fields: [${self}.ownerId], references: [${owner}.id] }), owned: many(${owned}),
}));`,
)}
export const db = drizzle('', { schema: { ${eachTable(({ self }) => `${self}, ${self}Relations,`)} } });`,

  knex: () => `import { belongsTo, defineSchema, hasMany, types } from '@pluckmap/adapter-knex';
import knex from 'knex';
${declaredSchema()}
export const db = knex({ client: 'pg' });`,

  kysely: () => `import { belongsTo, defineSchema, hasMany, types } from '@pluckmap/adapter-kysely';
import type { Kysely } from 'kysely';
${declaredSchema()}
export declare const db: Kysely<{ ${eachTable(({ self }) => `${self}: { id: number; name: string };`)} }>;`,

  typeorm: () => `import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryColumn } from 'typeorm';
${eachTable(
  ({ self, parent, child, owner, owned }) => `@Entity() export class ${self} {
  @PrimaryColumn() id!: number; @Column() name!: string; @Column('text') note!: string | null; @Column() rank!: number;
  @Column() live!: boolean; @Column() createdAt!: Date; @Column() parentId!: number; @Column() ownerId!: number;
  @ManyToOne(() => ${parent}, (row) => row.children) parent!: ${parent};
  @OneToMany(() => ${child}, (row) => row.parent) children!: ${child}[];
  @ManyToOne(() => ${owner}, (row) => row.owned) owner!: ${owner};
  @OneToMany(() => ${owned}, (row) => row.owner) owned!: ${owned}[];
}`,
)}
export const db = new DataSource({ type: 'postgres', entities: ['schema.js'] });`,
};

/** The type of each presenter's result, as it would be written by hand. */
export const plainType =
  '{ id: number; link: string; total: number; children: { name: string; owner: string; ' +
  'owned: { note: string | null; parent: { live: boolean; children: { id: number; createdAt: Date; }[]; }; }[]; }[]; }';

/** Its one error makes the compiler print a result's type, as a hover does. */
export function presenters(adapter: AdapterName): string {
  const hasSchema = adapter === 'knex' || adapter === 'kysely';
  const definitions = Array.from({ length: presenterCount }, (_, index) => {
    const table = linked(index * 2, 0);
    return `export const p${index} = pm.define(${hasSchema ? `'${table}'` : `app.${table}`}, (root) => ({
  id: root.id,
  link: map(root.id, (id) => '/rows/' + id),
  total: count(root.owned),
  children: many(root.children, (first) => ({
    name: first.name,
    owner: first.owner.name,
    owned: many(first.owned, (second) => ({
      note: second.note,
      parent: one(second.parent, (third) => ({
        live: third.live,
        children: many(third.children, (fourth) => ({ id: fourth.id, createdAt: fourth.createdAt })),
      })),
    }), { orderBy: (second) => desc(second.rank), limit: 3 }),
  })),
}));
export const rows${index}: ${plainType}[] = await p${index}.toObjects();`;
  });
  return `import { count, desc, many, map, one, pluckMap } from '@pluckmap/adapter-${adapter}';
import * as app from './schema.js';
const pm = pluckMap(app.db${hasSchema ? ', { schema: app.schema }' : ''});
${definitions.join('\n')}
for (const row of await p0.toObjects()) row satisfies symbol;
`;
}
