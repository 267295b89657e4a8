import { DataSource } from 'typeorm';
import { describeApi } from '../../shared/describe-api.js';
import { createApp } from '../src/app.js';

describeApi('NestJS with TypeORM', new URL('../src', import.meta.url), async (file) => {
  const app = await createApp(file);
  const server = await app.listen(0, '127.0.0.1');
  return {
    server,
    query: (sql) => app.get(DataSource).query(sql),
    close: () => app.close(),
  };
});
