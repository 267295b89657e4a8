import { deepStrictEqual, strictEqual } from 'node:assert';
import { csv, json, UnsupportedError } from '@pluckmap/core';
import { collect, jsonOf, streamedText } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import type { DatabaseName } from '../servers/index.js';
import type { Declared } from './declare.js';
import type { PresenterSketch } from './sketch.js';

interface Reading {
  readonly batchSize: number | undefined;
  readonly prepared: boolean;
  readonly connection: unknown;
}

export async function expectOutputs(
  { presenter, query, params, scope }: Declared,
  { batchSize, prepared, connection }: Reading,
  expected: readonly unknown[],
  expectedCsv: string | undefined,
): Promise<void> {
  const options = { params, batchSize, connection };
  const reads: Loose = prepared ? presenter.prepare(query, scope) : presenter;
  const args = prepared ? [options] : [query, { ...options, ...scope }];
  const objects = batchSize ? (await collect(reads.batches(...args))).flat() : await reads.toObjects(...args);
  const text = jsonOf(expected);
  strictEqual(jsonOf(objects), text);
  deepStrictEqual(objects, expected);
  const streamed = (format: unknown): Promise<string> => streamedText(reads.stream(format, ...args));
  strictEqual(await (batchSize ? streamed(json()) : reads.toJson(...args)), text);
  strictEqual(await reads.count(...args), expected.length);
  if (expectedCsv === undefined) return;
  strictEqual(await (batchSize ? streamed(csv()) : reads.toCsv(...args)), expectedCsv);
}

/** A walk of pages gives every row once, in order, and ends. */
export async function expectPages(
  { presenter, query, params, scope }: Declared,
  { pageSize: size }: PresenterSketch,
  connection: unknown,
  expected: readonly unknown[],
): Promise<void> {
  if (size === undefined || 'limit' in scope || 'offset' in scope) return;
  let after: string | null = null;
  for (let start = 0; start === 0 || start < expected.length; start += size) {
    const page = await presenter.page(query, { params, connection, ...scope, size, after });
    deepStrictEqual(page.rows, expected.slice(start, start + size), `The page that starts at row ${start} differs`);
    strictEqual(page.next === null, start + size >= expected.length);
    after = page.next;
  }
}

export function hasTree(sketch: unknown): boolean {
  return hasPart(sketch, ({ kind }) => kind === 'tree');
}

export function isDocumentedRefusal(error: unknown, sketch: PresenterSketch, database: DatabaseName): boolean {
  if (!(error instanceof UnsupportedError)) return false;
  const readsOuterRow = (part: unknown): boolean => hasPart(part, ({ outward }) => Number(outward) > 0);
  // A tree's statements cannot be part of a subquery.
  if (error.message.includes('A tree needs a statement of its own'))
    return hasPart(sketch, (part) => 'rows' in part && hasTree(part) && readsOuterRow(part));
  // MariaDB cannot slice rows by a scope that reads an enclosing row.
  const isSlicedByOuterRow = ({ where, limit, offset, distinct, query }: Record<string, unknown>): boolean =>
    [limit, offset, distinct, query].some((part) => part !== undefined) && readsOuterRow(where);
  return (
    database === 'mariadb' &&
    error.message.includes('a scope that reads an enclosing row') &&
    hasPart(sketch, isSlicedByOuterRow)
  );
}

function hasPart(tree: unknown, matches: (part: Record<string, unknown>) => boolean): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  return matches(tree as Record<string, unknown>) || Object.values(tree).some((part) => hasPart(part, matches));
}
