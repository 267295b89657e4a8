import { type ChildStep, type Output, outputsBelow, type Step } from '../plan/plan.js';

/**
 * A `map` or `oneOf` that takes the results of a child step needs them as objects, and so does a tree. They are split
 * off as a step of their own over the same rows, so that the columns beside them can still be copied.
 */
export interface SplitStep {
  /** What is written as bytes. Its hole for computed value n has the child `-1 - n`. */
  readonly written: Step;
  /** Gives a tuple of the computed values of each row. */
  readonly computed: Step | undefined;
  /** The reads that `computed` needs. */
  readonly computedReads: ReadonlySet<number>;
}

const splits = new WeakMap<Step, SplitStep>();

export function splitOf(step: Step): SplitStep {
  let split = splits.get(step);
  if (!split) {
    split = splitStep(step);
    splits.set(step, split);
  }
  return split;
}

export function holdsChild(output: Output): boolean {
  return output.kind === 'loaded' || outputsBelow(output).some(holdsChild);
}

function splitStep(step: Step): SplitStep {
  const [written, computed]: [ChildStep[], ChildStep[]] = [[], []];
  const items: Output[] = [];
  const moved = (output: Output, children: ChildStep[]): Output =>
    output.kind === 'loaded'
      ? { ...output, child: children.push(step.children[output.child] as ChildStep) - 1 }
      : withOutputsBelow(output, (below) => moved(below, children));

  // `presences` are those of the joined rows around an output. Without them it has no value, and must not be computed.
  const split = (output: Output, presences: readonly number[]): Output => {
    if (!holdsChild(output)) return output;
    if (!needsObjects(output, step)) {
      if (output.kind === 'loaded') return moved(output, written);
      const inner = output.kind === 'joined' ? [...presences, output.presence] : presences;
      return withOutputsBelow(output, (below) => split(below, inner));
    }
    const own = moved(output, computed);
    items.push(presences.reduceRight((inner, presence): Output => ({ kind: 'joined', presence, output: inner }), own));
    return { kind: 'loaded', child: -items.length, many: false, missing: null, frozen: false };
  };

  const output = split(step.layout.output, []);
  if (items.length === 0) return { written: step, computed: undefined, computedReads: new Set() };
  const tuple: Output = { kind: 'tuple', items, frozen: false };
  return {
    written: { ...step, layout: { ...step.layout, output }, children: written },
    computed: { ...step, layout: { ...step.layout, output: tuple }, children: computed },
    computedReads: new Set(readsOf(tuple)),
  };
}

function needsObjects(output: Output, { children }: Step): boolean {
  if (output.kind !== 'loaded') return output.kind === 'mapped' || output.kind === 'choice';
  const child = children[output.child];
  return child?.kind === 'batched' && child.tree !== undefined;
}

function readsOf(output: Output): number[] {
  const own = 'read' in output ? [output.read] : output.kind === 'joined' ? [output.presence] : [];
  return [...own, ...outputsBelow(output).flatMap(readsOf)];
}

function withOutputsBelow(output: Output, change: (below: Output) => Output): Output {
  switch (output.kind) {
    case 'mapped':
      return { ...output, inputs: output.inputs.map(change) };
    case 'object':
      return { ...output, entries: output.entries.map(([key, entry]) => [key, change(entry)]) };
    case 'tuple':
      return { ...output, items: output.items.map(change) };
    case 'choice': {
      const cases = new Map([...output.cases].map(([key, shape]) => [key, change(shape)]));
      return { ...output, selector: change(output.selector), cases };
    }
    case 'joined':
      return { ...output, output: change(output.output) };
    default:
      return output;
  }
}
