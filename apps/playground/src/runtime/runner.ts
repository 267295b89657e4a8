// The sandbox's worker. It can fetch nothing, so the page sends it each engine and ORM as text.
import { answerCalls } from '../calls.ts';
import type { Database, Orm } from '../choices.ts';
import type { RunnerApi } from '../sandbox/protocol.ts';
import { mysqlStandIn } from './engines/mysql.ts';
import type { Engine, EnginePart, OrmPart } from './parts.ts';
import { run } from './run.ts';

const orms = new Map<Orm, OrmPart>();
const engines = new Map<Database, Engine>([
  ['mysql', mysqlStandIn('mysql')],
  ['mariadb', mysqlStandIn('mariadb')],
]);

function evaluate<Part>(bundle: string): Part {
  const exports = {};
  new Function('exports', bundle)(exports);
  return exports as Part;
}

const api: RunnerApi = {
  ping() {},
  loadOrm: (orm, bundle) => void orms.set(orm, evaluate(bundle)),
  async loadEngine(database, bundle, files) {
    engines.set(database, await evaluate<EnginePart>(bundle).start(files));
  },
  run: (program) => run(program, orms.get(program.orm) as OrmPart, engines.get(program.database) as Engine),
};

// Deep enough to reach the visitor's own line from inside an ORM.
Error.stackTraceLimit = 50;

self.addEventListener('message', ({ ports: [port] }) => port && answerCalls(port, api), { once: true });
