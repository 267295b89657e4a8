import { types } from '@pluckmap/core';
import type { Loose, LoosePresenter } from './loose.js';
import type { CaseContext } from './topic.js';
import { count, many, one, sql } from './vocabulary.js';

export function bookCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.book, (book) => ({
    id: book.id,
    title: book.title,
    pages: book.pages,
    // On SQLite, some ORMs need a custom type for a decimal, and that cannot be filtered.
    price: sql`${book.price}`.returns(types.decimal(2).nullable()),
    inPrint: book.in_print,
    published: book.published,
    author: one(book.author, (author) => ({ name: author.name, country: author.country })),
    tags: many(book.book_tags, (link) => link.tag.name),
    chapterCount: count(book.chapters),
  }));
}

/** It shows `id` and `author.country`, but does not offer them. */
export function bookList(context: CaseContext, more: object = {}): Loose {
  return bookCard(context).list({
    filter: ['title', 'pages', 'price', 'inPrint', 'published', 'author.name', 'tags', 'chapterCount'],
    sort: ['title', 'pages', 'author.name', 'chapterCount'],
    search: ['title', 'author.name', 'tags'],
    ...more,
  });
}

export async function idsOf(list: Loose, request: unknown, query?: unknown, options?: object): Promise<number[]> {
  return (await list.toPage(request, query, options)).rows.map((row: Loose) => row.id);
}
