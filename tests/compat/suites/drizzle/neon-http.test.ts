import { beforeEach } from 'vitest';
import { neonHttp } from '../../../../packages/adapter-drizzle/test/support/drivers.js';
import { isVersion1 } from '../../../../packages/adapter-drizzle/test/support/version.js';
import { leaveOut } from '../leave-out.js';
import { withoutSnapshots } from '../without-snapshots.js';
import { withoutTransactions } from '../without-transactions.js';
import { withoutSnapshot } from './left-out.js';
import { describeDriver, noCancelling, noNamedStatements } from './on-driver.js';

let skipCase: (reason: string) => void;
beforeEach(({ skip }) => {
  skipCase = skip;
});

leaveOut({
  ...withoutSnapshot,
  'A cursor needs a connection of its own': /> cursor >|a cursor calls/,
  'There is no pool to wait for': /an abort ends the wait for a connection/,
  'A stream holds no connection between its pages': /a connection killed mid-stream/,
});
describeDriver(
  // Drizzle 1.0.0-rc.6 sends a `bytea` through `String` here. The suite's own tables have one of a custom type.
  { name: 'Neon over HTTP', database: 'postgres', driver: neonHttp, cannotWrite: isVersion1 ? 'bytea' : undefined },
  { ...noCancelling, ...noNamedStatements, 'session state': 'Each statement is a request of its own' },
  (adapter) => withoutSnapshots(withoutTransactions(adapter, (reason) => skipCase(reason))),
);
