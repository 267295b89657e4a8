import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fragmentOf, stateOf } from '../src/link.js';
import { versionOneLink } from './expected.js';

const state = {
  example: 'flat-list',
  orm: 'typeorm',
  database: 'mariadb',
  strategy: 'single',
  presenter: '// 夜の灯台 🎵\n"#v1=%"',
  schema: '',
};

const packed = (value) => `#v1=${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test('a link holds any text, in characters that need no escape', async () => {
  const fragment = await fragmentOf(state);
  expect(fragment).toMatch(/^#v1=[\w-]+$/);
  expect(await stateOf(fragment)).toEqual(state);
  expect(await stateOf(await fragmentOf({ ...state, request: 'sort=id' }))).toEqual({ ...state, request: 'sort=id' });
});

test.each([
  ['no version', '#section'],
  ['no data', '#v1='],
  ['no base64', '#v1=%%%'],
  ['its end cut off', versionOneLink.slice(0, -3)],
  ['a changed character', `${versionOneLink.slice(0, 200)}_${versionOneLink.slice(201)}`],
  ['no object', packed(null)],
  ['an unknown ORM', packed({ ...state, orm: 'constructor' })],
  ['a list for a database', packed({ ...state, database: ['sqlite'] })],
  ['no presenter', packed({ ...state, presenter: undefined })],
])('a link with %s is damaged', async (_fault, fragment) => {
  await expect(stateOf(fragment)).rejects.toThrow('This link is damaged.');
});

test('a later version is refused as such', async () => {
  await expect(stateOf('#v2=abc')).rejects.toThrow('newer version');
});

test.each([
  ['as it stands', randomBytes(20_000).toString('hex')],
  ['once unpacked', 'x'.repeat(5_000_000)],
])('a link that is too large %s is neither made nor opened', async (_when, presenter) => {
  await expect(fragmentOf({ ...state, presenter })).rejects.toThrow('too long for a link');
  await expect(stateOf(packed({ ...state, presenter }))).rejects.toThrow('too large to open');
});
