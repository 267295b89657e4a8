import type { Sql } from '@pluckmap/core';
import type { ModelType, OrmTypes, RelationType, Value } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';
import type { Key, RelationDefinition } from './definition.js';

export interface KnexTypes<S> extends OrmTypes {
  readonly model: keyof S & string;
  readonly described: string extends keyof S ? UnknownModel : KnexModel<S, this['input']>;
}

export interface KnexModel<S, Table> extends ModelType {
  readonly id: Table;
  readonly columns: Values<Member<S, Table, 'columns'>>;
  readonly relations: Relations<S, Table, Member<S, Table, 'relations'>>;
  readonly embedded: Empty;
  readonly query: Knex.QueryBuilder | Knex.Raw | Sql;
  readonly builder: Knex.QueryBuilder;
  /** What Knex's types ask of an object among the bindings of `knex.raw`. */
  readonly reference: Readonly<Record<string, unknown>>;
  readonly sql: Knex.Raw;
}

/** A table of a schema that is read at run time. Any name may be a column or a relation. */
interface UnknownModel extends KnexModel<Empty, string> {
  readonly columns: Record<string, unknown>;
  // biome-ignore lint/suspicious/noExplicitAny: nothing else is both a column and a relation
  readonly reference: any;
}

type Empty = Record<never, never>;

type Member<S, Table, Name extends string> = S[Table & keyof S] extends { readonly [_ in Name]: infer T extends object }
  ? T
  : Empty;

type Values<Columns> = { [Name in keyof Columns]: Columns[Name] extends Value<infer T> ? T : never };

type Relations<S, Table, Declared> = {
  [Name in keyof Declared]: Declared[Name] extends RelationDefinition<infer Kind, infer Target, infer From>
    ? RelationType<
        KnexModel<S, Target>,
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
