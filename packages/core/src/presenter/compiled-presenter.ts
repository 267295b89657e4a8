import { BoundedCache } from '../base/bounded-cache.js';
import { identityOf } from '../base/identity.js';
import type { ShapeUsage } from '../contract/adapter.js';
import { type CellDescription, cellNamesOf, cellsOf } from '../describe/description.js';
import { type Labels, labelled } from '../describe/labels.js';
import type { Runtime } from '../execute/call.js';
import {
  type Attribute,
  childrenOf,
  contains,
  type Definition,
  type ExpressionAttribute,
  type JoinedAttribute,
} from '../ir/attribute.js';
import type { Model } from '../ir/model.js';
import type { Query } from '../ir/query.js';
import { deferLoads, hasLoad } from '../load/deferred.js';
import { compile } from '../plan/compile.js';
import type { Plan } from '../plan/plan.js';
import type { PlanNeeds } from '../plan/policy.js';
import { queryHasBareNames } from '../sql/bare-names.js';
import type { Tracked } from '../sql/catalog.js';
import type { Dialect } from '../sql/dialect.js';
import { mayBeDocument, sortsOwnRows } from '../sql/documents.js';
import { type Root, takesJoins } from '../sql/root.js';
import type { PreparedQuery } from './prepared-query.js';
import {
  expressionOf,
  type FoundColumn,
  findColumn,
  type JoinedAttributes,
  joinedAttributes,
  usageOf,
} from './usage.js';

/** What a presenter has besides its definition. A derived presenter inherits these. */
export interface PresenterSettings {
  /** `only()` keeps it, so that it never changes the number of rows. */
  readonly usage?: ShapeUsage | undefined;
  /** The shape before `only()` or `omit()` narrowed it. A header may label any of its columns. */
  readonly fullShape?: Attribute | undefined;
  /** A projection's query. */
  readonly defaultQuery?: unknown;
  /** A projection's columns: a `distinct` query is distinct over them. */
  readonly distinctOver?: Attribute | undefined;
  readonly strict?: boolean | undefined;
  /** What its spans are called. */
  readonly name?: string | undefined;
}

/** A definition, with the plans that have been compiled from it. */
export class CompiledPresenter {
  readonly runtime: Runtime;
  readonly definition: Definition;
  readonly settings: PresenterSettings;
  readonly model: Model;
  readonly usage: ShapeUsage;
  /** A `map` may run statements of its own on a synchronous driver. */
  readonly hasMap: boolean;
  readonly hasLoad: boolean;
  /** The parameters that are attributes, and so in no statement. */
  readonly shownParams: readonly string[];
  /** The shape has a relation or an aggregate, so its plan depends on the size of the read. */
  readonly hasRelations: boolean;
  /** What the queries of each form share. */
  readonly forms = new BoundedCache<PreparedQuery>(32);
  readonly #joined: JoinedAttributes;
  /** By the names in the query, then by dialect, then by `variantOf`. */
  readonly #plans = new BoundedCache<Map<string, Tracked<Plan>[]>>(32);
  readonly #hasToOne: boolean;
  readonly #hasDocuments: boolean;
  #lastRead: { readonly root: Root; readonly hasBareNames: boolean } | undefined;
  #cells: readonly CellDescription[] | undefined;

  constructor(runtime: Runtime, definition: Definition, settings: PresenterSettings) {
    this.runtime = runtime;
    this.definition = definition;
    this.settings = settings;
    this.model = definition.row.model;
    this.usage = settings.usage ?? usageOf(definition);
    this.hasMap = contains(definition.shape, (each) => each.kind === 'mapped' && !each.load);
    this.hasLoad = hasLoad(definition.shape);
    this.shownParams = paramsIn(definition.shape);
    this.hasRelations = contains(definition.shape, (attribute) => 'rows' in attribute);
    this.#hasToOne = contains(definition.shape, (each) => each.kind === 'relation' && !each.many);
    this.#hasDocuments = contains(
      definition.shape,
      (each) => each.kind === 'column' && each.row === definition.row && mayBeDocument(each.column.type),
    );
    this.#joined = [
      ...joinedAttributes(definition.shape),
      ...(settings.distinctOver ? joinedAttributes(settings.distinctOver) : []),
    ];
  }

  /** The shape as the columns of a table. Those that a query joins get their types from `columns`. */
  cells(columns: readonly FoundColumn[], labels?: Labels): readonly CellDescription[] {
    const { shape } = this.definition;
    this.#cells ??= cellsOf(shape);
    const cells = columns.length === 0 ? this.#cells : cellsOf(withJoined(shape, (each) => this.#found(each, columns)));
    return labels ? labelled(cells, labels, cellNamesOf(this.settings.fullShape ?? shape)) : cells;
  }

  /** What each `column('…')` of the shape means in this query. */
  joinedColumns(query: Query): readonly FoundColumn[] {
    return this.#joined.map(([attribute, path]) => findColumn(attribute, path, query, this.model));
  }

  /** Compiles a plan, or finds the one that was compiled for a query of the same form. */
  plan(root: Root, columns: readonly FoundColumn[], dialect: Dialect, needs: PlanNeeds): Plan {
    let form = root.alias;
    if (root.outputs) form += `\0${JSON.stringify([...root.outputs].map(([column, name]) => [column.name, name]))}`;
    if (root.selected) form += `\0${[...root.selected.values()].map(identityOf).join()}`;
    for (const { alias, column } of columns) form += `\0${alias}\0${identityOf(column)}`;

    const byDialect = this.#plans.get(form, newMap);
    const variants = byDialect.get(dialect.id) ?? [];
    if (variants.length === 0) byDialect.set(dialect.id, variants);
    const hasBareNames = this.#hasToOne && this.#hasBareNames(root);
    const sortsDocuments = this.#hasDocuments && Boolean(needs.rereads) && sortsOwnRows(root, this.model);
    const variant = variantOf(root, needs) * 4 + Number(hasBareNames) * 2 + Number(sortsDocuments);
    const plan = needs.catalog.reuse(variants[variant], () => {
      const { row, shape } = this.definition;
      const joined = (attribute: JoinedAttribute): ExpressionAttribute => this.#found(attribute, columns);
      const { distinctOver, strict = this.runtime.strict } = this.settings;
      return compile(
        { row, shape: deferLoads(shape) },
        { ...needs, dialect, root, hasBareNames, sortsDocuments, strict, joined, distinctOver },
      );
    });
    variants[variant] = plan;
    return plan.value;
  }

  /** A prepared query comes with the same root each time. */
  #hasBareNames(root: Root): boolean {
    if (this.#lastRead?.root !== root) this.#lastRead = { root, hasBareNames: queryHasBareNames(root) };
    return this.#lastRead.hasBareNames;
  }

  #found(attribute: JoinedAttribute, columns: readonly FoundColumn[]): ExpressionAttribute {
    const column = columns[this.#joined.findIndex(([each]) => each === attribute)] as FoundColumn;
    return expressionOf(column, this.definition.row);
  }
}

const newMap = <Key, Value>(): Map<Key, Value> => new Map();

/** The rest of what a plan depends on, as a number: every call needs it, and a string would have to be hashed. */
function variantOf(root: Root, { strategy, json, snapshot, small, stacks, byKey, rereads }: PlanNeeds): number {
  let variant = strategy === 'auto' ? 0 : strategy === 'single' ? 1 : 2;
  for (const flag of [json, snapshot, small, stacks, byKey, rereads, takesJoins(root), root.distinct])
    variant = variant * 2 + (flag ? 1 : 0);
  return variant;
}

/** The shape with each `column('…')` that it shows replaced by what that means in one query. */
function withJoined(shape: Attribute, meaning: (attribute: JoinedAttribute) => Attribute): Attribute {
  const inner = (child: Attribute): Attribute => withJoined(child, meaning);
  if (shape.kind === 'joined') return meaning(shape);
  if (shape.kind === 'tuple') return { ...shape, items: shape.items.map(inner) };
  if (shape.kind === 'object') return { ...shape, entries: shape.entries.map(([key, child]) => [key, inner(child)]) };
  if (shape.kind !== 'choice') return shape;
  return { ...shape, cases: new Map([...shape.cases].map(([key, child]) => [key, inner(child)])) };
}

function paramsIn(attribute: Attribute): string[] {
  return attribute.kind === 'param'
    ? [String(attribute.name)]
    : childrenOf(attribute).flatMap(([, child]) => paramsIn(child));
}
