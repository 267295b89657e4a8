// Starts and stops each program that the tests fetch from Debian, so that it is in the cache when they want it.
import { launchChromium } from '../apps/playground/test/chromium.js';
import { selectedDatabases, startServers } from '../packages/conformance/src/servers/index.js';

const servers = await startServers(selectedDatabases());
await servers.stop();
await (await launchChromium()).close();
