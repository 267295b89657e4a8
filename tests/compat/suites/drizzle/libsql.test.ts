import { libsql } from '../../../../packages/adapter-drizzle/test/support/drivers.js';
import { isVersion1 } from '../../../../packages/adapter-drizzle/test/support/version.js';
import { leaveOut } from '../leave-out.js';
import { withoutSnapshots } from '../without-snapshots.js';
import { refusingIntegers, roundingIntegers, withoutSnapshot } from './left-out.js';
import { describeDriver } from './on-driver.js';

// As in the client that each version of Drizzle makes from a URL.
const intMode = isVersion1 ? 'bigint' : 'number';

leaveOut({
  ...withoutSnapshot,
  "Twelve levels in one statement are a LimitError on libSQL's older parser": /single > limits > lists nest 12/,
  ...(isVersion1 && { 'The case expects a number of hand-written SQL': /a query built on a transaction reads inside/ }),
  'Text that is not UTF-8 ends the process in the driver, whoever reads it': /where the stored text is not/,
  ...(!isVersion1 && {
    ...roundingIntegers,
    ...refusingIntegers,
    'The client refuses a key or a sum past 2^53': /bigints past 2\^53|sum past 2\^53/,
  }),
});
describeDriver(
  {
    name: 'libSQL',
    database: 'sqlite',
    driver: (database, config) => libsql(database, config, { intMode }),
    roundsIntegers: !isVersion1,
  },
  {},
  withoutSnapshots,
);
