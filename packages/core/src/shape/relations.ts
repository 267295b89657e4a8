import { DefinitionError, WrongModelError } from '../errors.js';
import type { Definition, RelatedRows, RelationAttribute } from '../ir/attribute.js';
import { fits } from '../ir/model.js';
import type { Helpers } from './helpers.js';
import type { Facet, Reach, Ref, RelationRef, Result, Shape, Value } from './inference.js';
import { Pending, type ShapeContext } from './pending.js';
import { keptPerParent } from './per-parent.js';
import { type RowReference, referenceOf } from './reference.js';
import { type RelationScope, refuseUnknownKeys, relatedRows, requireOrder } from './scope.js';
import { type Param, sql } from './sql.js';
import { nestedShape } from './table-names.js';
import { translateCallback } from './translate.js';

/** What `many` and `one` need to know of a presenter. */
export interface Reusable<Row, Id> {
  readonly '~presents': { readonly row: Row; readonly id: Id };
}

/** The definition behind each presenter. */
export const definitions = new WeakMap<object, () => Definition>();

/** Without `NoInfer`, the compiler searches the whole reference, relations included, for a model that it already has. */
export type ShapeOf<M, S> = (row: NoInfer<Ref<M>>, helpers: Helpers) => S;
type Missing<Via extends Reach> = Via extends 'one' ? never : null;

/**
 * The related rows as an array, `[]` when there are none.
 *
 * @example
 * many(artist.albums, (album) => ({ title: album.title }), { orderBy: (album) => album.title, limit: 3 });
 */
export function many<M, S extends Shape>(
  relation: RelationRef<M>,
  shape: ShapeOf<M, S>,
  scope?: RelationScope<M>,
): Value<Result<S>[]>;
export function many<M, Row>(
  relation: RelationRef<M>,
  presenter: Reusable<Row, NoInfer<Facet<M, 'id'>>>,
  scope?: RelationScope<M>,
): Value<Row[]>;
export function many(relation: unknown, shape: unknown, scope?: unknown): Value<unknown> {
  return new Pending((context) => relationAttribute(relation, shape, scope, true, context));
}

/**
 * One related row, or `null`. Of a to-many relation, it is the first in order.
 *
 * @example
 * one(customer.invoices, (invoice) => ({ total: invoice.total }), { orderBy: (invoice) => desc(invoice.date) });
 */
export function one<M, Via extends Reach, S extends Shape>(
  relation: RelationRef<M, Via>,
  shape: ShapeOf<M, S>,
): Value<Result<S> | Missing<Via>>;
export function one<M, S extends Shape>(
  relation: RelationRef<M>,
  shape: ShapeOf<M, S>,
  scope: RelationScope<M>,
): Value<Result<S> | null>;
export function one<M, Via extends Reach, Row>(
  relation: RelationRef<M, Via>,
  presenter: Reusable<Row, NoInfer<Facet<M, 'id'>>>,
): Value<Row | Missing<Via>>;
export function one<M, Row>(
  relation: RelationRef<M>,
  presenter: Reusable<Row, NoInfer<Facet<M, 'id'>>>,
  scope: RelationScope<M>,
): Value<Row | null>;
export function one(relation: unknown, shape: unknown, scope?: unknown): Value<unknown> {
  return new Pending((context) => relationAttribute(relation, shape, scope, false, context));
}

/**
 * The value in the first of `locales` that has one, else `null`. `by` is the locale's column, `locale` unless given.
 *
 * @example
 * translated(product.translations, (translation) => translation.name, [param('locale'), 'en']);
 */
export function translated<M, S extends Shape>(
  relation: RelationRef<M>,
  shape: ShapeOf<M, S>,
  locales: readonly (string | Param | Facet<NoInfer<M>, 'placeholder'>)[],
  options: { readonly by?: (keyof Facet<M, 'columns'> & string) | ((row: Ref<M>) => Value<unknown>) } = {},
): Value<Result<S> | null> {
  return new Pending((context) => {
    if (!Array.isArray(locales) || locales.length === 0) {
      throw new DefinitionError("translated() takes the locales in order of preference, as in ['es', 'en'].", context);
    }
    refuseUnknownKeys(options, ['by'], 'the options of translated()', context.path);
    const { by = 'locale' } = options;
    const localeOf = (row: object): unknown => (typeof by === 'function' ? by(row as Ref<M>) : Reflect.get(row, by));
    const ranks = sql.join(
      locales.map((locale, rank) => sql`when ${locale} then ${sql.raw(String(rank))}`),
      sql` `,
    );
    const scope = {
      where: (row: object) => sql`${localeOf(row)} in (${locales})`,
      orderBy: (row: object) => sql`case ${localeOf(row)} ${ranks} end`,
    };
    const candidates = relationAttribute(relation, shape, scope, true, context);
    return firstPresent(candidates);
  });
}

/** The first of a list that is not null: the database picks it where the value is a column or SQL. */
function firstPresent(candidates: RelationAttribute): ReturnType<Pending['build']> {
  const { shape, rows } = candidates;
  const first = { ...candidates, many: false, nullable: true };
  if (shape.kind === 'object' || shape.kind === 'tuple') return first;
  if ((shape.kind !== 'column' && shape.kind !== 'expression') || candidates.shapeRow !== rows.row) {
    const compute = (values: unknown): unknown => (values as unknown[]).find((each) => each !== null);
    return { kind: 'mapped', inputs: [candidates], compute };
  }
  const value = shape.kind === 'column' ? [{ ...shape, hops: [] }] : shape.sql;
  const where = [...(rows.scope.where ?? []), ' and (', ...value, ') is not null'];
  return { ...first, rows: { ...rows, scope: { ...rows.scope, where } } };
}

export function relationOf(relation: unknown, context: ShapeContext): RowReference {
  const reference = referenceOf(relation);
  if (reference?.kind === 'column' && reference.relation) return reference.relation;
  if (reference?.kind === 'row' && reference.hops.length > 0 && reference.prefix === '') return reference;
  const found = reference?.kind === 'column' ? `"${reference.column.property}" is a column. ` : '';
  throw new DefinitionError(`${found}Expected a relation, such as row.albums or pm.related(…).`, context);
}

export function relationAttribute(
  relation: unknown,
  shape: unknown,
  scope: unknown,
  many: boolean,
  context: ShapeContext,
): RelationAttribute {
  const reference = relationOf(relation, context);
  const rows = relatedRows(reference, scope, context);
  if (many || reference.many) requireOrder(rows, context);
  const { row, shape: translated } = presenterOf(shape, rows, context) ?? {
    row: rows.row,
    shape: translateCallback(shape, rows.row, { ...context, ancestors: [] }),
  };
  const nullable = !many && (reference.nullable || reference.many || scope !== undefined);
  return { kind: 'relation', many, nullable, ...keptPerParent({ rows, shape: translated, shapeRow: row }, context) };
}

function presenterOf(shape: unknown, { row: { model } }: RelatedRows, context: ShapeContext): Definition | undefined {
  const definition = definitions.get(shape as object)?.();
  if (definition === undefined) return undefined;
  if (fits(model, definition.row.model)) return { row: definition.row, shape: nestedShape(definition, context) };
  const { name } = definition.row.model;
  const other = name === model.name ? `another ${name}. Define both presenters on the same pluckMap()` : name;
  throw new WrongModelError(`This relation leads to ${model.name}, but the presenter is for ${other}.`, context);
}
