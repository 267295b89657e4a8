import { json, PluckMapError } from '@pluckmap/core';
import { expect } from 'vitest';
import type { Loose, LoosePresenter } from './loose.js';

/** `JSON.stringify`, with a bigint as a decimal string and binary as base64. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    const original = this[key];
    if (original instanceof Uint8Array) return Buffer.from(original).toString('base64');
    return typeof converted === 'bigint' ? String(converted) : converted;
  });
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const collected: Item[] = [];
  for await (const item of items) collected.push(item);
  return collected;
}

/** Fails on invalid UTF-8 and keeps a byte order mark, so equal text means equal bytes. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
}

export async function streamedText(stream: ReadableStream<Uint8Array>): Promise<string> {
  return textOf(Buffer.concat(await collect(stream)));
}

/** The presenter gives `expected` as objects, and exactly its JSON as a string, as bytes and as a stream. */
export async function expectPresented(
  presenter: LoosePresenter,
  query: unknown,
  expected: readonly unknown[],
  options?: Loose,
): Promise<void> {
  const text = jsonOf(expected);
  const objects = await presenter.toObjects(query, options);
  expect(objects, 'toObjects').toStrictEqual(expected);
  expect(jsonOf(objects), 'the order of keys in toObjects').toBe(text);
  expect(await presenter.toJson(query, options), 'toJson').toBe(text);
  expect(textOf(await presenter.render(json(), query, options)), 'render').toBe(text);
  expect(await streamedText(presenter.stream(json(), query, options)), 'stream').toBe(text);
}

/** What `attempt` throws or rejects with. */
export async function failureOf(attempt: () => unknown): Promise<Loose> {
  try {
    await attempt();
  } catch (error) {
    return error;
  }
  return expect.unreachable('Expected an error, and there was none');
}

/** `attempt` fails with this kind of error, whose path starts with `path` and whose message holds `mentions`. */
export async function expectRefused(
  attempt: () => unknown,
  kind: abstract new (...args: never[]) => Error,
  { path, mentions }: { path?: string; mentions?: string | RegExp } = {},
): Promise<void> {
  const error = await failureOf(attempt);
  expect(error).toBeInstanceOf(kind);
  expect(error).toBeInstanceOf(PluckMapError);
  expect(error.code).toMatch(/\w/);
  if (mentions !== undefined) expect(error.message).toMatch(mentions);
  if (path === undefined) return;
  expect(error.path?.slice(0, path.length)).toBe(path);
  expect(error.message).toContain(path);
}
