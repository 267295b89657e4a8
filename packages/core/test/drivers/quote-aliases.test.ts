import { expect, test } from 'vitest';
import { withQuotedAliases } from '../../src/drivers/mysql/quote-aliases.js';

const quoted = (...texts: string[]) => withQuotedAliases({ sql: texts.join('?'), texts, params: [] }).texts;

test('generated names are quoted, around the placeholders', () => {
  expect(quoted('select _album_1.id as _0, ', ' as _p1 from (', ') as _rows where _root_1._row = 1')).toEqual([
    'select `_album_1`.id as `_0`, ',
    ' as `_p1` from (',
    ') as `_rows` where `_root_1`._row = 1',
  ]);
});

test.each([
  'select \'_album_1\', `_0`, "_0" /* _0 */',
  "select _utf8mb4 'a', _binary'b', _latin1 x'41', _cp1250 'c'",
  'select @_album_1, a_0, é_0, _0é',
  "select 'a\\', ' _0 '",
])('other text stays as it is: %s', (sql) => {
  expect(quoted(sql)).toEqual([sql]);
});
