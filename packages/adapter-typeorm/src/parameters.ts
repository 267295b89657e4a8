import type { Param } from '@pluckmap/core';
import { type Fragment, ormValue, type Part } from '@pluckmap/core/adapter';
import type { ObjectLiteral } from 'typeorm';
import type { Catalog } from './catalog.js';
import { boundParameter } from './internals.js';

/** What TypeORM hands its driver for a parameter. Only SQLite has no booleans and dates of its own. */
export function encodeParameter(value: unknown, { dataSource, dialect }: Catalog): unknown {
  const needsEncoding = dialect === 'sqlite' && (typeof value === 'boolean' || value instanceof Date);
  return needsEncoding ? boundParameter(dataSource.driver, value) : value;
}

export function isParam(value: unknown): value is Param {
  return typeof value === 'object' && value !== null && '~param' in value;
}

// The rule by which every TypeORM driver finds `:name` and `:...name`.
const placeholder = /:(\.\.\.)?([A-Za-z0-9_.]+)/g;

/** Makes fragments of a builder's texts. Every use of a name gets the same part, as it gets one `$n` from TypeORM. */
export function parameterBinder(parameters: ObjectLiteral, catalog: Catalog): (text: string) => Fragment {
  const known = new Map<string, Fragment>();
  const bindOne = (value: unknown): Fragment => ormValue(encodeParameter(value, catalog));
  const bindShared = (value: unknown): Fragment => {
    const binding = bindOne(value);
    const [part] = binding;
    return typeof part === 'object' && part.kind === 'value' && part.encoded ? [{ ...part, shared: true }] : binding;
  };
  const bindList = (values: readonly unknown[]): Fragment =>
    values.flatMap((value, index) => (index === 0 ? bindOne(value) : [', ', ...bindOne(value)]));

  return (text) => {
    const parts: Part[] = [];
    let start = 0;
    for (const { 0: whole, 1: spread, 2: name = '', index } of text.includes(':') ? text.matchAll(placeholder) : []) {
      if (!Object.hasOwn(parameters, name)) continue;
      const value: unknown = parameters[name];
      const binding = known.get(whole) ?? (spread && Array.isArray(value) ? bindList(value) : bindShared(value));
      known.set(whole, binding);
      parts.push(text.slice(start, index));
      for (const part of binding) parts.push(part);
      start = index + whole.length;
    }
    // A comment that ended TypeORM's statement must not swallow what follows it in ours.
    const rest = text.slice(start) + (text.includes('--') || text.includes('#') ? '\n' : '');
    if (rest !== '') parts.push(rest);
    return parts;
  };
}

// Nothing says which names a builder will have, so strings, casts and array slices must be told from them here.
const virtualPlaceholder = /'[^']*'|"[^"]*"|`[^`]*`|(?<![:\w\]]):(?:\.\.\.)?([A-Za-z_][\w.]*)/g;

/** The SQL of a virtual column for an alias. A `:name` in it is a parameter. */
export function virtualSqlOf(query: (alias: string) => string, catalog: Catalog): (alias: string) => Fragment {
  return (alias) => {
    const text = `(${query(catalog.dataSource.driver.escape(alias))})`;
    const parts: Part[] = [];
    let start = 0;
    for (const { 0: whole, 1: name, index } of text.matchAll(virtualPlaceholder)) {
      if (name === undefined) continue;
      parts.push(text.slice(start, index), { kind: 'param', name });
      start = index + whole.length;
    }
    return [...parts, text.slice(start)];
  };
}
