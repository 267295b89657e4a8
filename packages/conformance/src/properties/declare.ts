import { types } from '@pluckmap/core';
import type { Loose, LoosePluckMap, LoosePresenter } from '../harness/loose.js';
import type { Subject } from '../harness/subject.js';
import {
  asc,
  avg,
  count,
  desc,
  exists,
  load,
  many,
  map,
  max,
  min,
  one,
  oneOf,
  param,
  sql,
  sum,
  tree,
} from '../harness/vocabulary.js';
import { tableNamed } from './dataset.js';
import type { Filter, Operand, PresenterSketch, RowsSketch, ScopeSketch, Sketch } from './sketch.js';

const helpers = { many, one, count, exists, sum, avg, min, max };

export interface Declared {
  readonly presenter: LoosePresenter;
  readonly query: unknown;
  readonly params: Readonly<Record<string, unknown>>;
  /** The run options `where`, `orderBy`, `limit` and `offset`. */
  readonly scope: Loose;
}

/** Writes a sketch as a user would. Throughout, `open` holds the rows of the open callbacks, innermost first. */
export function declare(sketch: PresenterSketch, subject: Subject, pm: LoosePluckMap): Declared {
  const params: Record<string, unknown> = {};
  const follow = (row: Loose, path: readonly string[]): Loose => path.reduce((from, name) => from[name], row);

  function shapeOf(shape: Sketch, open: readonly Loose[]): unknown {
    const inner = (member: Sketch): unknown => shapeOf(member, open);
    switch (shape.kind) {
      case 'column':
        return follow(open[shape.outward], shape.path)[shape.column];
      case 'constant':
        return shape.value;
      case 'param':
        return paramOf(shape.value);
      case 'sql':
        return sql`coalesce(${open[0].a_text}, ${shape.fallback})`.returns(types.text());
      case 'object':
        return Object.fromEntries(shape.entries.map(([key, member]) => [key, inner(member)]));
      case 'tuple':
        return shape.items.map(inner);
      case 'map':
        return map(shape.inputs.map(inner), (...inputs) => inputs);
      case 'load':
        return load(shape.inputs.map(inner), async (inputs) => inputs);
      case 'tree': {
        const options = { ...scopeOf(shape.rows, []), as: 'next', depth: shape.depth };
        return tree(relationOf(shape.rows, open), (row) => ({ node: shapeOf(shape.shape, [row]) }), options);
      }
      case 'oneOf':
        return oneOf(open[0].a_boolean, { true: { yes: inner(shape.yes) }, false: { no: inner(shape.no) } });
      case 'aggregate': {
        const relation = relationOf(shape.rows, open);
        const { fn, column = '', ofExpression } = shape;
        const scope = scopeOf(shape.rows, open);
        if (!ofExpression) return helpers[fn](column ? relation[column] : relation, scope);
        const type = column === 'a_decimal' ? types.decimal(2) : types.integer();
        return helpers[fn](relation, (row: Loose) => sql`coalesce(${row[column]}, 7)`.returns(type), scope);
      }
      case 'many':
      case 'one': {
        const callback = (row: Loose): unknown => shapeOf(shape.shape, [row, ...open]);
        return helpers[shape.kind](relationOf(shape.rows, open), callback, scopeOf(shape.rows, open));
      }
    }
  }

  function relationOf({ related, path }: RowsSketch, [parent]: readonly Loose[]): Loose {
    if (!related) return follow(parent, path);
    return pm.related(subject.models[related.table], { [related.to]: parent[related.from] });
  }

  function scopeOf(
    { target, where, query, orderBy, limit, offset, distinct }: ScopeSketch & Partial<RowsSketch>,
    open: readonly Loose[],
  ): Loose {
    const scope = {
      where: where && ((row: Loose) => filterOf(where, [row, ...open])),
      query: query && subject.scope({ from: target as string, where: query }),
      orderBy:
        orderBy &&
        ((row: Loose) =>
          orderBy.map(({ by, descending, nulls }) => (descending ? desc : asc)(shapeOf(by, [row]), { nulls }))),
      limit,
      offset,
      distinct,
    };
    return Object.values(scope).some((part) => part !== undefined) ? scope : undefined;
  }

  function operandOf(operand: Operand, open: readonly Loose[]): unknown {
    if (operand.kind === 'column' || operand.kind === 'aggregate') return shapeOf(operand, open);
    return operand.kind === 'bound' ? operand.value : paramOf(operand.value);
  }

  /** A root scope's callbacks run in each call, so a value keeps the name that it first got. */
  function paramOf(value: unknown): unknown {
    const name = Object.keys(params).find((known) => params[known] === value) ?? `p${Object.keys(params).length}`;
    params[name] = value;
    return param(name);
  }

  function filterOf(filter: Filter, open: readonly Loose[]): unknown {
    switch (filter.kind) {
      case 'compare':
        return sql`${operandOf(filter.left, open)} ${sql.raw(filter.operator)} ${operandOf(filter.right, open)}`;
      case 'in':
        return sql`${shapeOf(filter.column, open)} in (${filter.values})`;
      case 'null':
        return sql`${shapeOf(filter.column, open)} is null`;
      case 'not':
        return sql`not (${filterOf(filter.filter, open)})`;
      case 'and':
      case 'or':
        return sql`(${filterOf(filter.left, open)}) ${sql.raw(filter.kind)} (${filterOf(filter.right, open)})`;
    }
  }

  const { table, where, sortedBy, descending, page, scope, shape } = sketch;
  const orderBy = [...(sortedBy ? [sortedBy] : []), ...tableNamed(table).primaryKey].map(
    (key) => [`${table}.${key}`, descending ? 'desc' : 'asc'] as const,
  );
  return {
    presenter: pm.define(subject.models[table], (row) => shapeOf(shape, [row])),
    query: subject.query({ from: table, orderBy, ...(where && { where }), ...page }),
    params,
    scope: Object.fromEntries(Object.entries(scopeOf(scope ?? {}, []) ?? {}).filter(([, part]) => part !== undefined)),
  };
}
