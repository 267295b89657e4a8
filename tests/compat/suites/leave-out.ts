import { beforeEach } from 'vitest';

/** Reasons, each with a pattern for the full names of the cases that it rules out. */
export type LeftOut = Readonly<Record<string, RegExp>>;

/** Skips cases that cannot hold on a platform. The report gives the reason for each. */
export function leaveOut(cases: LeftOut): void {
  beforeEach(({ task, skip }) => {
    for (const [reason, pattern] of Object.entries(cases)) skip(pattern.test(task.fullTestName), reason);
  });
}
