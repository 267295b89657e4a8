import { selectedDatabases, startServers } from '../packages/conformance/src/servers/index.js';

/** Vitest's workers inherit the servers' URLs through `process.env`. */
export default async function setup(): Promise<() => Promise<void>> {
  const servers = await startServers(selectedDatabases());
  return servers.stop;
}
