const specimens: object[] = [];

/**
 * V8 drops a class's layout with its last instance, and with it the optimised code of every loop over rows. Each full
 * collection between two calls would then double the time of the next, so these classes keep one empty instance.
 */
export function keepLayoutOf(specimen: object): void {
  specimens.push(specimen);
}

/** Stands for an argument that an empty instance never uses. */
export const absent = undefined as never;
