import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { many, translated } from '../harness/vocabulary.js';

export const translations = topic('translated', (test) => {
  test('the first locale that has a value wins, and empty text is a value', async ({ pm, models, from }) => {
    const title = pm.define(models.book, (book) => translated(book.translations, (row) => row.title, ['es', 'en']));
    await expectPresented(title, from('book', { limit: 5 }), ['Parentesco', 'Dawn', null, '', null]);
  });

  test('the order of the locales decides, not the order of the rows', async ({ pm, models, from }) => {
    const title = pm.define(models.book, (book) =>
      translated(book.translations, (row) => row.title, ['de', 'fr', 'en', 'es']),
    );
    await expectPresented(title, from('book', { limit: 4 }), ['Kindred', 'Dawn', 'Novice', 'Solaris']);
  });

  test('by names another column to choose by', async ({ pm, models, from }) => {
    const title = pm.define(models.book, (book) =>
      translated(book.translations, (row) => row.title, ['uk'], { by: 'market' }),
    );
    await expectPresented(title, from('book', { limit: 4 }), ['Kindred', null, 'Novice', 'Solaris']);
  });

  test('it works inside a relation', async ({ pm, models, from }) => {
    const titles = pm.define(models.author, (author) =>
      many(author.books, (book) => ({ title: translated(book.translations, (row) => row.title, ['fr', 'es']) })),
    );
    await expectPresented(titles, from('author', { limit: 1 }), [
      [{ title: 'Parentesco' }, { title: null }, { title: 'Novice' }],
    ]);
  });

  test('a locale is only ever a value', async ({ pm, models, from }) => {
    const title = pm.define(models.book, (book) =>
      translated(book.translations, (row) => row.title, ["') or ('1'='1"]),
    );
    await expectPresented(title, from('book', { limit: 1 }), [null]);
  });
});
