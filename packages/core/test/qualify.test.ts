import { expect, test } from 'vitest';
import { declaredType } from '../src/ir/column-type.js';
import { bound, type Fragment, fragment } from '../src/ir/fragment.js';
import { dialects } from '../src/sql/dialects/index.js';
import { withQualifiedNames } from '../src/sql/qualify.js';
import { render } from '../src/sql/render.js';

const columns = ['id', 'year', 'date'].map((name) => [name, { property: name, name, type: declaredType('integer') }]);
const album = { name: 'album', source: { kind: 'table', name: ['album'] }, columns: new Map(columns) };

function qualified(where: Fragment | string, clauses = {}, dialect = dialects.postgres) {
  const root = { kind: 'clauses', alias: 'album', from: ['"album"'], where: [where].flat(), ...clauses };
  return render(withQualifiedNames(root, album, dialect).where, dialect, {}).sql;
}

test("a compared column of the query's one table gets that table's name", () => {
  expect(qualified(fragment`"id" = ${bound(1)} and ("year" is null or not "year" in (${bound(2)}))`)).toBe(
    '"album"."id" = $1 and ("album"."year" is null or not "album"."year" in ($2))',
  );
  expect(qualified('`id` > 1', {}, dialects.mysql)).toBe('`album`.`id` > 1');
});

test.each([
  ['a name that the model lacks', '"rowid" = 1'],
  ['a name that has a table', '"other"."id" = 1'],
  ['a type', '1::"date" = 1'],
  ['a named argument', 'make_date("year" => 1) is null'],
  ['a field of a date', 'extract("year" from now()) = 1'],
  ['a subquery', '"id" in (select 1 from "track" where "id" = 1)'],
  ['a string', `'a or "id" = 1' = 'b'`],
  ['a comment', '/* or "id" = 1 */ true'],
])('%s is left as it is', (_, where) => {
  expect(qualified(where)).toBe(where);
});

test('a subquery that opens before a value hides the names after it', () => {
  expect(qualified(fragment`exists (select ${bound(1)} from "track" where true and "id" = 1)`)).not.toContain('album');
});

test('beside another table, or as a string of MySQL, a name is left as it is', () => {
  expect(qualified('"id" = 1', { from: ['"album" join "track" using ("id")'] })).toBe('"id" = 1');
  expect(qualified('"id" = 1', { from: ['"album", "track"'] })).toBe('"id" = 1');
  expect(qualified('"id" = 1', {}, dialects.mysql)).toBe('"id" = 1');
});
