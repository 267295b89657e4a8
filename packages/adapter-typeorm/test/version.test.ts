import { DataSource } from 'typeorm';
import { expect, test } from 'vitest';

test('the tests run on the version of TypeORM that their project names', ({ task }) => {
  // TypeORM 1 removed `connect()`.
  expect('connect' in DataSource.prototype).toBe(task.file.projectName === 'typeorm-0.3');
});
