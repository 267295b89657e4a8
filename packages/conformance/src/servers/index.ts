export { createDatabase, type TestDatabase } from './database.js';
export { type DatabaseName, selectedDatabases } from './names.js';
export { type Servers, startServers } from './start.js';
