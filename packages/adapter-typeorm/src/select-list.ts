import { UnsupportedError } from '@pluckmap/core';
import type { Column } from '@pluckmap/core/adapter';
import type { Entity } from './entity.js';
import { type Builder, type ColumnMetadata, renderSelections, type Selection } from './internals.js';

/** The part of a builder's own select list that must stay in the statement. */
export interface KeptList {
  readonly text: string;
  readonly distinct: boolean;
  /** Under `distinct`: the name that the list gives each of the entity's columns. */
  readonly outputs?: ReadonlyMap<Column, string> | undefined;
  /** Under `distinct`: the list holds nothing but the entity's columns. */
  readonly onlyOutputs?: boolean;
}

const nothing: KeptList = { text: '', distinct: false };
const leadingDistinct = /^\s*distinct\b\s*/i;
const position = /(^|,)\s*\d+\s*(,|$)/;

/** `terms` are the builder's group and order terms, and `conditions` its other texts that can name a select alias. */
export function keptListOf(
  builder: Builder,
  entity: Entity,
  terms: readonly string[],
  conditions: readonly string[],
): KeptList {
  const { selectDistinct, selectDistinctOn, selects } = builder.expressionMap;
  const isDistinct = selectDistinct && selectDistinctOn.length === 0;
  if (isDistinct || selects.some(({ selection }) => leadingDistinct.test(selection))) {
    return distinctList(builder, entity);
  }

  const texts = [...terms, ...conditions].filter((text) => text !== '');
  if (texts.length === 0) return nothing;
  const selections = renderSelections(builder);
  if (terms.some((term) => position.test(term))) return { text: render(selections, builder), distinct: false };

  const words = new Set(texts.flatMap(bareWordsOf));
  const isNamed = ({ selection, aliasName }: Selection): boolean =>
    aliasName === undefined
      ? /\s/.test(selection.trim()) && bareWordsOf(selection).some((word) => words.has(word))
      : bareWordsOf(aliasName).every((word) => words.has(word));
  return { text: render(selections.filter(isNamed), builder), distinct: false };
}

/** The words that could be a select alias. One too many only keeps an item that was not needed. */
function bareWordsOf(text: string): string[] {
  return text.toLowerCase().match(/(?<![\p{L}\p{N}_$]|[.:]["`]?)[\p{L}\p{N}_$]+/gu) ?? [];
}

function render(selections: readonly Selection[], builder: Builder): string {
  return selections
    .map(({ selection, aliasName }) => (aliasName ? `${selection} AS ${builder.escape(aliasName)}` : selection))
    .join(', ');
}

function distinctList(builder: Builder, entity: Entity): KeptList {
  const map = builder.expressionMap;
  map.selects = map.selects.map(withoutKeyword);
  const selections = renderSelections(builder);
  if (selections.length === 0) return { text: '*', distinct: true };
  if (!map.mainAlias?.hasMetadata) return { text: render(selections, builder), distinct: true };

  const outputs = new Map<Column, string>();
  const alias = builder.escape(builder.alias);
  const storedAs = (column: ColumnMetadata): string =>
    column.isVirtualProperty && column.query
      ? `(${column.query(alias)})`
      : `${alias}.${builder.escape(column.databaseName)}`;
  let others = 0;
  const items = selections.map(({ selection, aliasName }): Selection => {
    const column = entity.metadata.columns.find((candidate) =>
      entity.columnFor(candidate).select && !selection.startsWith('(')
        ? selection.includes(`(${storedAs(candidate)}`)
        : selection === storedAs(candidate),
    );
    if (!column || !aliasName) {
      others++;
      return { selection, aliasName };
    }
    outputs.set(entity.columnFor(column), aliasName);
    // Core wraps a spatial column when it reads it from the subquery, so it must find the stored value there.
    return { selection: storedAs(column), aliasName };
  });
  for (const column of entity.model.columns.values()) {
    const twin = [...outputs].find(([output]) => output.name === column.name && !output.compute && !column.compute);
    if (twin && !outputs.has(column)) outputs.set(column, twin[1]);
  }
  return { text: render(items, builder), distinct: true, outputs, onlyOutputs: others === 0 };
}

/** `select('DISTINCT book.title')` is as common as `distinct()`. */
function withoutKeyword(select: Selection): Selection {
  if (!leadingDistinct.test(select.selection)) return select;
  const rest = select.selection.replace(leadingDistinct, '');
  if (/^on\s*\(/i.test(rest)) {
    throw new UnsupportedError('DISTINCT ON inside select() cannot be presented. Use distinctOn().');
  }
  return { ...select, selection: /^\(\s*([\w.]+)\s*\)\s*$/.exec(rest)?.[1] ?? rest };
}
