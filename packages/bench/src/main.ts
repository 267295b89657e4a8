import { startServers } from '@pluckmap/conformance/servers';
import { clearProgress } from './harness/progress.js';
import { parseOptions, usage } from './options.js';
import { reportText } from './report/table.js';
import { speedReport } from './speed/report.js';
import { measureSpeed } from './speed/suite.js';

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(usage);
  const servers = await startServers(options.databases);
  try {
    const results = await measureSpeed(options);
    clearProgress();
    console.log(reportText(speedReport(results)));
  } finally {
    await servers.stop();
  }
}

await main().catch((error: Error) => {
  clearProgress();
  console.error(error.message);
  process.exit(1);
});
