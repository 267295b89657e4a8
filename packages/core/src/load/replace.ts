import { type Attribute, childrenOf } from '../ir/attribute.js';
import { Deferred, hasLoad, isDeferred } from './deferred.js';

/** Gives a result with each of its deferred values replaced, in the order in which JSON would list them. */
export type Replacer = (result: unknown, replace: (deferred: Deferred) => unknown) => unknown;

type Member = readonly [key: string, replacer: Replacer];

const replacers = new WeakMap<Attribute, Replacer>();

/** It goes only where the shape has a load, and so never into a JSON column or what a `map` returned. */
export function replacerOf(attribute: Attribute): Replacer {
  if (!replacers.has(attribute)) replacers.set(attribute, make(attribute));
  return replacers.get(attribute) as Replacer;
}

function make(attribute: Attribute): Replacer {
  if (!hasLoad(attribute)) return (result) => result;
  if (isDeferred(attribute)) return (result, replace) => (result instanceof Deferred ? replace(result) : result);
  if (attribute.kind === 'choice') {
    // A result does not say which case it is, and each case finds nothing in the result of another.
    const cases = [...attribute.cases.values()].filter(hasLoad).map(replacerOf);
    return (result, replace) => cases.reduce((replaced, replacer) => replacer(replaced, replace), result);
  }
  if (attribute.kind !== 'relation') return inMembers(membersOf(attribute));
  const { shape, many, recursion } = attribute;
  if (!recursion) return many ? inList(replacerOf(shape)) : replacerOf(shape);
  const members = membersOf(shape);
  const level = many ? inList(inMembers(members)) : inMembers(members);
  members.push([recursion.key, level]);
  return level;
}

function membersOf(container: Attribute): Member[] {
  return childrenOf(container).flatMap(([key, child]) => (hasLoad(child) ? [[key as string, replacerOf(child)]] : []));
}

function inMembers(members: readonly Member[]): Replacer {
  return (result, replace) => {
    if (typeof result !== 'object' || result === null) return result;
    let replaced = result as Record<string, unknown>;
    for (const [key, replacer] of members) {
      if (!Object.hasOwn(replaced, key)) continue;
      const member = replacer(replaced[key], replace);
      if (Object.is(member, replaced[key])) continue;
      if (Object.isFrozen(replaced)) replaced = thawed(replaced);
      replaced[key] = member;
    }
    return replaced === result ? result : Object.freeze(replaced);
  };
}

function inList(replacer: Replacer): Replacer {
  return (result, replace) => {
    if (!Array.isArray(result)) return result;
    const items = result.map((item) => replacer(item, replace));
    if (items.every((item, index) => Object.is(item, result[index]))) return result;
    return Object.isFrozen(result) ? Object.freeze(items) : items;
  };
}

/** A copy of a strict result that can be changed. */
function thawed<T extends object>(frozen: T): T {
  return Array.isArray(frozen)
    ? ([...frozen] as T)
    : Object.setPrototypeOf({ ...frozen }, Object.getPrototypeOf(frozen));
}
