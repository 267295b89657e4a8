import { expect, test } from 'vitest';
import { isVersion1 } from './connect.js';

test('the tests run on the version of TypeORM that their project names', ({ task }) => {
  expect(isVersion1).toBe(task.file.projectName !== 'typeorm-0.3');
});
