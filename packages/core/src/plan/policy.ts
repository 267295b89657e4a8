import { UnsupportedError } from '../errors.js';
import {
  type AggregateAttribute,
  type Attribute,
  childrenOf,
  contains,
  isList,
  type RelationAttribute,
} from '../ir/attribute.js';
import { isLinked, outerRows, outerRowsOfScope } from '../ir/free-rows.js';
import { takesKeys } from '../ir/model.js';
import type { Catalog } from '../sql/catalog.js';
import type { Dialect } from '../sql/dialect.js';
import { isSliced } from '../sql/per-parent.js';
import type { Fetch, Strategy } from './plan.js';

/** All that a plan's choices depend on, besides the shape and the database. */
export interface PlanNeeds {
  readonly strategy: Strategy;
  /** The results are wanted only as JSON, and the driver's parsers would change no value. */
  readonly json: boolean;
  /** All statements must read one snapshot. */
  readonly snapshot: boolean;
  /** The query gives only a few rows. */
  readonly small: boolean;
  /** Lists may share the root statement: the read is small, each statement costs a round trip, and it is no stream. */
  readonly stacks: boolean;
  /** The query reads one row by key, and is so plain that lists may be joined to its own table. */
  readonly byKey?: boolean;
  /** Sorted rows may be joined to their own table for their documents. See sql/documents.ts. */
  readonly rereads?: boolean;
  readonly catalog: Catalog;
}

export interface Policy {
  /** Related rows are built as JSON inside their parent's statement. */
  readonly nests: boolean;
  readonly nestsAggregates: boolean;
  /** The rows of lists follow their parents' in the root statement. */
  readonly stacks: boolean;
  readonly joinsToOne: boolean;
  /** The database writes the final text. */
  readonly writesJson: boolean;
  /** The user asked for one statement, so a second is an error. */
  readonly insists: boolean;
  readonly reason: string;
}

/** Past this depth, nested subqueries near the limits of SQLite's parser. */
const maxAutoNesting = 6;

/** Whether the database may be asked to build JSON. Otherwise `PlanNeeds.json` changes nothing. */
export function mayNest(strategy: Strategy, snapshot: boolean, dialect: Dialect): boolean {
  return strategy === 'single' || (dialect.embedded && snapshot);
}

export function policyFor(shape: Attribute, dialect: Dialect, needs: PlanNeeds): Policy {
  const { strategy, json, snapshot, small } = needs;
  const needsJavaScript = (attribute: Attribute): boolean =>
    needsOwnStatement(attribute) || hasToJson(attribute) || (!dialect.json.seesTypes && isOrmColumn(attribute));
  const writesJson = json && !contains(shape, needsJavaScript);
  const nested = {
    stacks: false,
    joinsToOne: true,
    nests: true,
    nestsAggregates: true,
    writesJson,
    insists: strategy === 'single',
  };
  const batched = {
    stacks: false,
    joinsToOne: true,
    nests: false,
    nestsAggregates: false,
    writesJson: false,
    insists: false,
  };
  if (strategy === 'single') return { ...nested, reason: "The strategy is 'single'." };
  if (mayNest(strategy, snapshot, dialect) && depthOf(shape) <= maxAutoNesting) {
    return {
      ...nested,
      writesJson: writesJson && contains(shape, isList),
      reason: 'SQLite shares its connection with the application, so only one statement is one snapshot.',
    };
  }
  if (strategy === 'batched') return { ...batched, reason: "The strategy is 'batched'." };
  if (needs.stacks && !(dialect.joins.retypesExpressions && contains(shape, isParsedByItsType))) {
    const reason = 'The read is small, so its time goes on round trips.';
    return { ...batched, stacks: true, nestsAggregates: true, reason };
  }
  const reason = 'The database gives plain rows faster than it builds JSON.';
  return { ...batched, nestsAggregates: small, reason };
}

/** Where a relation or an aggregate stands. */
export interface Position {
  readonly policy: Policy;
  readonly path: string;
  /** The parent row is itself inside JSON. */
  readonly inJson: boolean;
  readonly takesJoins: boolean;
  /** Asking may cost the call a look at the catalog. */
  readonly isIndexed: () => boolean | undefined;
  readonly isSingular: () => boolean;
}

/** Decides how one relation or aggregate is fetched. */
export function placementOf(attribute: RelationAttribute | AggregateAttribute, around: Position): Omit<Fetch, 'path'> {
  const { policy, path } = around;
  // In a subquery's left join, MariaDB drops a condition that reads only outer rows.
  const mayJoin =
    policy.joinsToOne && around.takesJoins && !(around.inJson && outerRowsOfScope(attribute.rows).length > 0);
  if (mayJoin && isJoinable(attribute) && around.isSingular())
    return { as: 'joined', reason: 'It has one row at most.' };

  const isTied = outerRows(attribute).length > 0 || !isLinked(attribute.rows) || !canSendKeys(attribute);
  if (contains(attribute, needsOwnStatement)) {
    const cause = `${contains(attribute, readsKeys) ? 'A sqlSource that reads `keys`' : 'A tree'} needs a statement of its own`;
    if (policy.insists)
      throw new UnsupportedError(`${cause}, so 'single' cannot serve it. Use 'auto' or 'batched'.`, { path });
    if (isTied) throw new UnsupportedError(`${cause}, so nothing around it can read an enclosing row.`, { path });
    return { as: 'batched', reason: `${cause}.` };
  }
  if (isTied) return { as: 'subquery', reason: 'It is not linked by keys alone.' };
  if (around.inJson || policy.nests) return { as: 'subquery', reason: 'Its parent and it share a statement.' };
  if (attribute.kind === 'relation' && !attribute.many && !attribute.nullable) {
    return { as: 'subquery', reason: 'It is never null, and a later statement could find its row gone.' };
  }
  if (attribute.kind === 'aggregate' && policy.nestsAggregates && around.isIndexed() !== false) {
    return { as: 'subquery', reason: 'For a page of rows, that is cheaper than a round trip.' };
  }
  if (attribute.kind === 'relation' && policy.stacks) return { as: 'stacked', reason: 'That saves a round trip.' };
  return { as: 'batched', reason: policy.reason };
}

/** Keys travel to a further statement as one array of text, whose members cannot be arrays. */
function canSendKeys({ rows }: RelationAttribute | AggregateAttribute): boolean {
  return !rows.hops[0]?.on.some(
    ({ from: { type } }) => type.storage === 'opaque' || (type.kind === 'array' && type.storage === 'other'),
  );
}

function isJoinable(attribute: RelationAttribute | AggregateAttribute): boolean {
  if (attribute.kind === 'aggregate' || attribute.many || attribute.recursion) return false;
  const { rows } = attribute;
  const isPlain = rows.hops.every((hop) => hop.on.length > 0 && hop.target.source.kind === 'table');
  return isPlain && !isSliced(rows) && rows.scope.query === undefined;
}

function needsOwnStatement(attribute: Attribute): boolean {
  return readsKeys(attribute) || (attribute.kind === 'relation' && attribute.recursion !== undefined);
}

function readsKeys(attribute: Attribute): boolean {
  return 'rows' in attribute && attribute.rows.hops.some(({ target }) => takesKeys(target));
}

function isOrmColumn(attribute: Attribute): boolean {
  return attribute.kind === 'column' && attribute.column.type.origin === 'orm';
}

/** A computed value with no declared type, which is whatever the driver makes of the type that the server reports. */
function isParsedByItsType(attribute: Attribute): boolean {
  const computed = attribute.kind === 'column' && attribute.column.compute ? attribute.column : attribute;
  if (!('type' in computed) || computed.type.origin !== 'orm') return false;
  const { decode, kind, storage } = computed.type;
  // A decoder that makes a number makes the same one of its text.
  if (decode && (kind === 'integer' || kind === 'float')) return false;
  if (attribute.kind !== 'aggregate') return true;
  // The extreme of an unsigned int becomes a bigint, and that of a bit column a number.
  const mayWiden = storage === 'integer' && kind !== 'bigint' && kind !== 'decimal';
  return attribute.fn !== 'sum' && (mayWiden || storage === 'opaque');
}

function hasToJson(attribute: Attribute): boolean {
  return attribute.kind === 'object' && (attribute.behaviour?.methods.some((methods) => 'toJSON' in methods) ?? false);
}

function depthOf(attribute: Attribute): number {
  const below = childrenOf(attribute).reduce((deepest, [, child]) => Math.max(deepest, depthOf(child)), 0);
  return below + (attribute.kind === 'relation' ? 1 : 0);
}
