import { csv, defineFormat, json, ndjson } from '@pluckmap/core';
import { expect } from 'vitest';
import { phrases, specimens } from '../fixtures/values.js';
import { failureOf, jsonOf, streamedText, textOf } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { columns, many } from '../harness/vocabulary.js';

const tsv = defineFormat({
  contentType: 'text/tab-separated-values',
  async *write({ attributes, batches }) {
    yield `${attributes.map((attribute) => attribute.name).join('\t')}\n`;
    for await (const rows of batches) {
      const lines = rows.map((row) => `${attributes.map((attribute) => attribute.get(row)).join('\t')}\n`);
      yield new TextEncoder().encode(lines.join(''));
    }
  },
});

export const formats = topic('formats', (test) => {
  test('each format has a content type', once, () => {
    expect(json().contentType).toMatch(/^application\/json/);
    expect(ndjson().contentType).toMatch(/^application\/(x-)?ndjson/);
    expect(csv().contentType).toMatch(/^text\/csv/);
    expect(tsv.contentType).toBe('text/tab-separated-values');
  });

  test('HTML-safe JSON has the same value, and nothing that ends a script', async ({ pm, models, from }) => {
    const card = pm.define(models.phrase, (phrase) => ({
      '<key>': '<constant>',
      contents: many(phrase.children, (child) => child.content),
    }));
    const query = from('phrase', { limit: 1 });
    const text = textOf(await card.render(json({ htmlSafe: true }), query));
    expect(text).not.toMatch(/[<>&\u2028\u2029]/);
    expect(JSON.parse(text)).toEqual([{ '<key>': '<constant>', contents: phrases }]);
    expect(await streamedText(card.stream(json({ htmlSafe: true }), query))).toBe(text);
  });

  test('NDJSON is the JSON of each result on a line of its own', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (specimen) => ({ ...columns(specimen, { except: ['id', 'parent_id'] }) }));
    const expected = specimens.map((values) => `${jsonOf(values)}\n`).join('');
    expect(textOf(await card.render(ndjson(), from('specimen')))).toBe(expected);
    expect(await streamedText(card.stream(ndjson(), from('specimen'), { batchSize: 3 }))).toBe(expected);
  });

  test('NDJSON holds lists and line breaks, and is empty for no rows', async ({ pm, models, from }) => {
    const card = pm.define(models.phrase, (phrase) => many(phrase.children, (child) => child.content));
    expect(textOf(await card.render(ndjson(), from('phrase', { limit: 2 })))).toBe(`${JSON.stringify(phrases)}\n[]\n`);
    expect(textOf(await card.render(ndjson(), from('phrase', { where: ['phrase.id', '=', 0] })))).toBe('');
  });

  test("a format of one's own gets attributes and batches, and yields text or bytes", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name, ids: many(author.books, ({ id }) => id) }));
    const expected = 'name\tids\nButler\t1,2,3\nLem\t4,5\nOkri\t\nJansson\t6\n';
    expect(textOf(await card.render(tsv, from('author')))).toBe(expected);
    expect(await streamedText(card.stream(tsv, from('author'), { batchSize: 3 }))).toBe(expected);
  });

  test('a format may stop before the last batch', async ({ pm, models, from }) => {
    const firstBatch = defineFormat({
      contentType: 'text/plain',
      async *write({ batches }) {
        for await (const rows of batches) {
          yield rows.join();
          return;
        }
      },
    });
    const id = pm.define(models.book, (book) => book.id);
    expect(await streamedText(id.stream(firstBatch, from('book'), { batchSize: 2 }))).toBe('1,2');
  });

  test('a format that throws fails the run with its own error', async ({ pm, models, from }) => {
    const failure = new Error('Out of ink');
    const failing = defineFormat({
      contentType: 'text/plain',
      async *write({ batches }: Loose) {
        yield String((await batches[Symbol.asyncIterator]().next()).value);
        throw failure;
      },
    });
    const id = pm.define(models.book, (book) => book.id);
    expect(await failureOf(() => id.render(failing, from('book')))).toBe(failure);
    expect(await failureOf(() => streamedText(id.stream(failing, from('book'), { batchSize: 2 })))).toBe(failure);
  });

  test('rendered bytes are not overwritten by a later run', async ({ pm, models, from }) => {
    const name = pm.define(models.author, (author) => author.name);
    const first = await name.render(json(), from('author', { limit: 1 }));
    await name.render(json(), from('author', { limit: 2, offset: 1 }));
    expect(textOf(first)).toBe('["Butler"]');
  });
});
