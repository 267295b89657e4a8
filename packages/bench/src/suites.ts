import { editorReport, measureEditor } from './editor/suite.js';
import { exportReport, measureExports } from './export/suite.js';
import { growthReport, measureGrowth } from './growth/suite.js';
import type { Options, SuiteName } from './options.js';
import type { Report } from './report/table.js';
import { speedReport } from './speed/report.js';
import { measureSpeed } from './speed/suite.js';

interface Suite {
  readonly needsServers: boolean;
  measure(options: Options): Promise<unknown[]>;
  /** Takes what `measure` gave, now or in a stored run. */
  report(results: readonly unknown[]): Report;
}

export const suites: Record<SuiteName, Suite> = {
  speed: { needsServers: true, measure: measureSpeed, report: speedReport },
  export: { needsServers: true, measure: measureExports, report: exportReport },
  growth: { needsServers: true, measure: measureGrowth, report: growthReport },
  editor: { needsServers: false, measure: measureEditor, report: editorReport },
};
