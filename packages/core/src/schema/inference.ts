import type { ModelType, OrmTypes, RelationType, Value } from '../shape/inference.js';
import type { Key, RelationDefinition } from './definition.js';

/**
 * The part of a `ModelType` that a schema does not tell. A member may depend on `this['table']`, the table's key.
 *
 * @example
 * interface KyselyBuilders<DB> extends BuilderTypes {
 *   readonly builder: SelectQueryBuilder<DB, this['table'] & keyof DB, object>;
 * }
 */
export interface BuilderTypes extends Pick<ModelType, 'query' | 'builder' | 'reference' | 'sql'> {
  readonly table: unknown;
}

/**
 * The `OrmTypes` of an adapter whose models come from `defineSchema`.
 *
 * @example
 * const pm = createPluckMap<SchemaTypes<typeof schema, KyselyBuilders<DB>>>(adapter);
 */
export interface SchemaTypes<S, B extends BuilderTypes> extends OrmTypes {
  readonly model: keyof S & string;
  readonly described: string extends keyof S ? UnknownModel<B> : SchemaModel<S, B, this['input']>;
}

/**
 * A table of a schema, as the compiler sees it.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const title = pm.define('album', (album) => album.title); // Presenter<string, SchemaModel<…, 'album'>>
 */
export interface SchemaModel<S, B extends BuilderTypes, Table> extends ModelType {
  readonly id: Table;
  readonly columns: Values<Member<S, Table, 'columns'>>;
  readonly relations: Relations<S, B, Table, Member<S, Table, 'relations'>>;
  readonly embedded: Empty;
  readonly query: (B & { readonly table: Table })['query'];
  readonly builder: (B & { readonly table: Table })['builder'];
  readonly reference: B['reference'];
  readonly sql: B['sql'];
}

/**
 * A table of a schema that is read at run time. Any name may be a column or a relation.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const title = pluckMap(knex, { schema: await introspect(knex) }).define('album', (album) => album.title);
 */
export interface UnknownModel<B extends BuilderTypes> extends SchemaModel<Empty, B, string> {
  readonly columns: Record<string, unknown>;
  // biome-ignore lint/suspicious/noExplicitAny: nothing else is both a column and a relation
  readonly reference: any;
}

type Empty = Record<never, never>;

type Member<S, Table, Name extends string> = S[Table & keyof S] extends { readonly [_ in Name]: infer T extends object }
  ? T
  : Empty;

type Values<Columns> = { [Name in keyof Columns]: Columns[Name] extends Value<infer T> ? T : never };

type Relations<S, B extends BuilderTypes, Table, Declared> = {
  [Name in keyof Declared]: Declared[Name] extends RelationDefinition<infer Kind, infer Target, infer From>
    ? RelationType<
        SchemaModel<S, B, Target>,
        Kind extends 'hasMany' ? 'many' : Kind extends 'hasOne' ? 'optional' : OwnerReach<S, Table, Target, From>
      >
    : never;
};

type OwnerReach<S, Table, Target, From> = 'where' extends keyof S[Target & keyof S]
  ? 'optional'
  : null extends KeyValue<Values<Member<S, Table, 'columns'>>, From>
    ? 'optional'
    : 'one';

type KeyValue<Row, From> = From extends Key<infer Name extends string> ? Row[Name & keyof Row] : never;
