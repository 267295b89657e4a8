import { postgresJs, postgresJs4 } from '../../../../packages/adapter-drizzle/test/support/drivers.js';
import { describeDriver } from './on-driver.js';

describeDriver({ name: 'postgres.js 3', database: 'postgres', driver: postgresJs });
describeDriver({ name: 'postgres.js 4', database: 'postgres', driver: postgresJs4 });
