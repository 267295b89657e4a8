import { createStore } from '../../shared/store.js';
import { createApp } from './app.js';

const app = await createApp(createStore());

await app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}/tracks`);
