import { libsql } from '../../../../packages/adapter-drizzle/test/support/drivers.js';
import { leaveOut } from '../leave-out.js';
import { withoutSnapshots } from '../without-snapshots.js';
import { roundingIntegers, withoutSnapshot } from './left-out.js';
import { describeDriver } from './on-driver.js';

leaveOut({ ...withoutSnapshot, ...roundingIntegers });
describeDriver({ name: 'libSQL', database: 'sqlite', driver: libsql, roundsIntegers: true }, {}, withoutSnapshots);
