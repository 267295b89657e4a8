/** The functions of `@pluckmap/core` that build a shape, without the type inference that untyped models defeat. */
import * as core from '@pluckmap/core';
import type { Loose, LoosePresenter, LooseShape } from './loose.js';

interface LooseScope {
  readonly where?: (row: Loose) => unknown;
  readonly orderBy?: (row: Loose) => unknown;
  readonly [option: string]: unknown;
}

type Nested = (relation: unknown, shape: LooseShape | LoosePresenter, scope?: LooseScope) => Loose;
type Aggregate = (relationOrColumn: unknown, scopeOrExpression?: LooseScope | LooseShape, scope?: LooseScope) => Loose;
type Plain = (...args: Loose[]) => Loose;

interface Vocabulary
  extends Record<'many' | 'one' | 'tree', Nested>,
    Record<'count' | 'exists' | 'sum' | 'avg' | 'min' | 'max', Aggregate>,
    Record<'asc' | 'desc' | 'column' | 'columns' | 'oneOf' | 'param' | 'value', Plain> {
  readonly map: (inputs: unknown, compute: Plain, options?: Loose) => Loose;
  readonly load: (inputs: unknown, loader: Plain, options?: Loose) => Loose;
  readonly translated: (relation: unknown, shape: LooseShape, locales: unknown, options?: Loose) => Loose;
  readonly sql: Plain & Record<'id' | 'join' | 'raw' | 'bind', Plain>;
}

const vocabulary: Vocabulary = core as Loose;

export const { many, one, tree, map, load, value, column, columns, oneOf, translated } = vocabulary;
export const { count, exists, sum, avg, min, max } = vocabulary;
export const { sql, param, asc, desc } = vocabulary;
