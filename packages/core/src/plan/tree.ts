import type { Recursion } from '../ir/attribute.js';
import type { BatchedStep, ObjectOutput, Output } from './plan.js';

/** What makes a child step run again for its own rows, level by level. */
export interface TreeStep {
  readonly depth: number | undefined;
  /** The reads of the step itself that make up the key of the next level. */
  readonly parentKey: readonly number[];
  /** The result of a row that has a next level, which is the step's last child. */
  readonly output: Output;
}

/** Turns the step of one level into that of a tree. */
export function treeStep(
  step: BatchedStep,
  { key, depth }: Recursion,
  parentKey: readonly number[],
  many: boolean,
): BatchedStep {
  const node = step.layout.output as ObjectOutput;
  const next: Output = {
    kind: 'loaded',
    child: step.children.length,
    many,
    missing: null,
    frozen: many && node.frozen,
  };
  // An object puts integer keys first.
  const entries = Object.entries(Object.fromEntries([...node.entries, [key, next]]));
  return {
    ...step,
    reason: `${step.reason} It runs once for each level.`,
    layout: { ...step.layout, output: { ...node, absentKey: key } },
    tree: { depth, parentKey, output: { ...node, entries } },
  };
}
