import { describe, expect, test } from 'vitest';
import { outerNames, withoutCapture } from '../src/syntax/capture.js';
import { grammars } from '../src/syntax/grammar.js';
import { mentionsIn, selectListOf } from '../src/syntax/select-list.js';
import { tokensOf } from '../src/syntax/tokens.js';

const { postgres, mysql, sqlite } = grammars;
const textOf = (sql) => sql.map((part) => (part.names ? `"${part.names.join('"."')}"` : part)).join('');

describe('the name of a select item', () => {
  test.each([
    ['a + 1 total', postgres, 'total'],
    ['a + 1 as "To, tal"', postgres, 'To, tal'],
    ['Count(*)', postgres, 'count'],
    ['t.price::text', postgres, 'price'],
    ['count(*)', sqlite, undefined],
    ["a + 1 as 'total'", mysql, 'total'],
    ['case when a then b else c end', sqlite, undefined],
    ['a + interval 1 day', mysql, undefined],
    ['a collate nocase', sqlite, undefined],
    ['a is not null', postgres, undefined],
    ['rank() over w', sqlite, undefined],
  ])('%s', (text, grammar, name) => {
    expect(selectListOf([text], grammar).items.map((item) => item.name)).toEqual([name]);
  });
});

describe('the names that may be columns', () => {
  test.each([
    ["lower(a) || 'b' || c", ['a', 'c']],
    ['extract(year from a) + timestampdiff(day, b, c)', ['a', 'b', 'c']],
    ["date '2024-01-01' + a::date + cast(b as date)", ['a', 'b']],
    ['make_interval(days => a) + @days + (b).days', ['a', 'b']],
    ['sum(a) filter (where b) over (partition by c order by d)', ['a', 'b', 'c', 'd']],
    ['a[1] -- b\n /* c */', ['a']],
  ])('%s', (text, names) => {
    expect(mentionsIn(tokensOf([text], postgres)).map(({ token }) => token.names.join('.'))).toEqual(names);
  });
});

describe("the names that are no subquery's", () => {
  test.each([
    ['(select t.a from t where t.b = u.b)', ['u.b']],
    ['t.a + (select t.a from t)', ['t.a']],
    ['(select t.a from t as x)', ['t.a']],
    ['(select 1 from t union select t.a from u)', ['t.a']],
    ['(select 1 from (select t.a) d, t, lateral (select t.b) l)', ['t.a']],
    ['(select 1 from (t join u on t.a = u.a) where t.a is distinct from v.a)', ['v.a']],
    ['(select "T".a, T.b from t)', ['T.a']],
  ])('%s', (text, names) => {
    expect(outerNames([text], postgres).map((token) => token.names.join('.'))).toEqual(names);
  });
});

test('only the subquery that would capture a name is given another alias', () => {
  const sql = ['(select t.A from t where t.b = outside) + (select t.a from t)'];
  const renamed = withoutCapture(sql, (token) => (token.word === 'outside' ? ['t'] : []), postgres);
  expect(textOf(renamed)).toBe(
    '(select "t_inner1".A from t as "t_inner1" where "t_inner1".b = outside) + (select t.a from t)',
  );
});
