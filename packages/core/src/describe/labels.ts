import { didYouMean } from '../base/nearest-name.js';
import { InvalidInputError } from '../errors.js';
import type { CellDescription } from './description.js';

/** What a table's header calls its columns: a label for each in order, or labels by column name. */
export type Labels = readonly string[] | Readonly<Record<string, string | undefined>>;

/**
 * The cells under their labels. `allNames` are the columns that there were before `only` or `omit` left some out, so
 * that one set of labels serves every choice of fields.
 */
export function labelled(
  cells: readonly CellDescription[],
  labels: Labels,
  allNames: readonly string[] = cells.map(({ name }) => name),
): CellDescription[] {
  if (Array.isArray(labels) && labels.length === cells.length) {
    return cells.map((cell, index) => ({ ...cell, name: checked(labels[index]) }));
  }
  if (Array.isArray(labels) && labels.length !== allNames.length) {
    throw new InvalidInputError(`The header has ${labels.length} labels for ${cells.length} columns.`);
  }
  const byName = new Map(
    Array.isArray(labels) ? allNames.map((name, index) => [name, labels[index]]) : Object.entries(labels),
  );
  for (const name of byName.keys()) {
    if (allNames.includes(name)) continue;
    throw new InvalidInputError(
      `The header labels ${JSON.stringify(name)}, which is no column.${didYouMean(name, allNames)}`,
    );
  }
  return cells.map((cell) => ({ ...cell, name: checked(byName.get(cell.name) ?? cell.name) }));
}

function checked(label: unknown): string {
  if (typeof label === 'string') return label;
  throw new InvalidInputError("A header's labels are strings.");
}
