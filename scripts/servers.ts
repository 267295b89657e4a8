import { selectedDatabases, startServers } from '../packages/conformance/src/servers/index.js';

const servers = await startServers(selectedDatabases());
for (const [variable, url] of Object.entries(servers.env)) console.log(`export ${variable}='${url}'`);
console.error('Paste these lines into another shell to reuse the servers there. Ctrl-C stops them.');

const keepAlive = setInterval(() => {}, 3_600_000);
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => servers.stop().finally(() => clearInterval(keepAlive)));
}
