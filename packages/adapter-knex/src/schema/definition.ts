import type { Schema } from '@pluckmap/core/adapter';

export type TableDefinition = Schema[string];

export type RelationDefinition = NonNullable<TableDefinition['relations']>[string];

export type RelationKind = RelationDefinition['kind'];

/** One column, or the columns of a composite key. */
export type Key = RelationDefinition['from'];
