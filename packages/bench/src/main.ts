import { startServers } from '@pluckmap/conformance/servers';
import { clearProgress, exitWith } from './harness/progress.js';
import { type Options, parseOptions, usage } from './options.js';
import { describeEnvironment } from './report/environment.js';
import { resultsPath, writeDocs } from './report/page.js';
import { storeResults } from './report/stored-results.js';
import { reportText } from './report/table.js';
import { suites } from './suites.js';

async function run(options: Options, args: readonly string[]): Promise<void> {
  const databases = options.suites.some((name) => suites[name].needsServers) ? options.databases : [];
  const servers = await startServers(databases);
  try {
    for (const name of options.suites) {
      const results = await suites[name].measure(options);
      if (results.length === 0) throw new Error(`These options leave the ${name} suite nothing to run.`);
      clearProgress();
      console.log(`## ${name}\n\n${reportText(suites[name].report(results))}`);
      if (!options.write) continue;
      storeResults(resultsPath(name), { environment: await describeEnvironment(args, databases), results });
      writeDocs();
    }
    if (options.write && options.suites.length === 0) writeDocs();
  } finally {
    await servers.stop();
  }
}

try {
  const args = process.argv.slice(2);
  const options = parseOptions(args);
  if (options.help) console.log(usage);
  else await run(options, args);
} catch (error) {
  exitWith(error);
}
