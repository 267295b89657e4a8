import { param } from '@pluckmap/core';
import { type Fragment, interpolated, isReference, ormValue, type Part } from '@pluckmap/core/adapter';
import { encodeConstant, encodeWith } from './column-types.js';
import {
  type Dialect,
  type DrizzleColumn,
  type Encoder,
  isColumn,
  kindOf,
  nameOf,
  type ParamNode,
  type SqlNode,
  type SubqueryNode,
  sqlLike,
  subqueryOf,
  type Wrapper,
} from './internals/index.js';

/** Anything that Drizzle takes inside its `sql`, as a fragment. */
export function render(dialect: Dialect, chunk: unknown): Fragment {
  return new FragmentWriter(dialect, true).write(chunk);
}

/** As `render`, with bare column names, as in the order of a set operation. */
export function renderUnqualified(dialect: Dialect, chunk: unknown): Fragment {
  return new FragmentWriter(dialect, false).write(chunk);
}

/** The key under which a reference has the column or aliased SQL that it stands for. */
export const behindReference = Symbol('field');

export function fieldBehind(reference: object): object | undefined {
  return Reflect.get(reference, behindReference);
}

const spellings = new WeakMap<Dialect, WeakMap<object, string>>();

/** Stands for a placeholder while a codec wraps it in a cast. */
const slot: string = '\0';

/**
 * Walks Drizzle's tree of chunks. Drizzle spells each name and encodes each value, but cannot flatten the tree itself:
 * references and parameters must stay open, and must not reach a column's encoder.
 */
class FragmentWriter {
  readonly #dialect: Dialect;
  readonly #qualified: boolean;
  readonly #parts: Part[] = [];
  #text = '';

  constructor(dialect: Dialect, qualified: boolean) {
    this.#dialect = dialect;
    this.#qualified = qualified;
  }

  write(chunk: unknown): Fragment {
    this.#chunk(chunk, undefined, false);
    if (this.#text !== '') this.#parts.push(this.#text);
    return this.#parts;
  }

  #chunk(chunk: unknown, parent: SqlNode | undefined, inline: boolean): void {
    switch (kindOf(chunk)) {
      case 'StringChunk': {
        const { value } = chunk as { readonly value: string | readonly string[] | undefined };
        this.#text += typeof value === 'object' ? value.join('') : (value ?? '');
        break;
      }
      case 'SQL': {
        const node = chunk as SqlNode;
        for (const child of node.queryChunks) this.#chunk(child, node, inline || node.shouldInlineParams);
        break;
      }
      case 'Column':
        this.#text += this.#qualified
          ? this.#spell(chunk as Wrapper, parent)
          : this.#dialect.escapeName(nameOf(chunk as DrizzleColumn, this.#dialect));
        break;
      case 'Name':
      case 'Table':
      case 'View':
      case 'SQL.Aliased':
        this.#text += this.#spell(chunk as Wrapper, parent);
        break;
      case 'Param':
        this.#param(chunk as ParamNode, parent, inline);
        break;
      case 'Placeholder':
        this.#append(openValue(chunk));
        break;
      case 'Subquery':
        this.#subquery(chunk as SubqueryNode, inline);
        break;
      default:
        this.#other(chunk, parent, inline);
    }
  }

  #other(chunk: unknown, parent: SqlNode | undefined, inline: boolean): void {
    if (chunk === undefined) return;
    if (isReference(chunk)) {
      this.#append(ormValue(chunk));
    } else if (Array.isArray(chunk)) {
      this.#text += '(';
      for (let index = 0; index < chunk.length; index++) {
        if (index > 0) this.#text += ', ';
        this.#chunk(chunk[index], parent, inline);
      }
      this.#text += ')';
    } else if (typeof chunk === 'function' && 'enumName' in chunk) {
      this.#text += this.#spell(chunk, parent);
    } else if (typeof (chunk as Partial<Wrapper> | null)?.getSQL === 'function') {
      const wrapper = chunk as Wrapper;
      const bare = wrapper.shouldOmitSQLParens?.();
      if (!bare) this.#text += '(';
      this.#chunk(wrapper.getSQL(), parent, inline);
      if (!bare) this.#text += ')';
    } else {
      const value = ormValue(chunk);
      if (inline && parent && isPlain(value)) this.#inline(chunk, parent);
      else this.#append(value);
    }
  }

  #param(node: ParamNode, parent: SqlNode | undefined, inline: boolean): void {
    const { value } = node;
    const field = isReference(node.encoder) ? fieldBehind(node.encoder) : node.encoder;
    const encoder = field === node.encoder ? node.encoder : isColumn(field) ? field : undefined;
    if (encoder === undefined) {
      this.#append(kindOf(value) === 'Placeholder' ? openValue(value) : interpolated(value));
      return;
    }
    if (kindOf(value) === 'SQL' && this.#dialect.codecs) {
      this.#chunk(value, parent, inline);
      return;
    }
    const open = openValue(value);
    const [part] = open;
    if (open.length === 1 && typeof part === 'object' && part.kind === 'param') {
      const encode = (given: unknown): unknown => encodeConstant(encoder, this.#dialect, given);
      // `inArray` takes a parameter for one value of the column, and it is a list of them.
      if (this.#text.endsWith(' in ')) this.#append([{ ...part, encode, takesList: true }]);
      else this.#placeholder({ ...part, encode }, encoder);
    } else if (!isPlain(open)) {
      this.#append(open);
    } else if (inline && parent && encoder === node.encoder) {
      this.#inline(node, parent);
    } else {
      const encoded = encodeWith(encoder, this.#dialect, value);
      if (kindOf(encoded) === 'SQL') this.#chunk(encoded, parent, inline);
      else this.#placeholder({ kind: 'value', value: encoded, encoded: true }, encoder);
    }
  }

  #placeholder(part: Part, encoder: Encoder): void {
    const cast = isColumn(encoder) ? this.#dialect.codecs?.apply(encoder, 'castParam', slot) : undefined;
    if (cast === undefined || cast === slot) {
      this.#append([part]);
      return;
    }
    const [before = '', ...after] = cast.split(slot);
    this.#append([before, ...after.flatMap((text) => [part, text])]);
  }

  #subquery(node: SubqueryNode, inline: boolean): void {
    const { sql, alias, isWith } = subqueryOf(node);
    if (!isWith) {
      this.#text += '(';
      this.#chunk(sql, undefined, inline);
      this.#text += ') ';
    }
    this.#text += this.#dialect.escapeName(alias);
  }

  #inline(value: unknown, parent: SqlNode): void {
    this.#text += this.#dialect.sqlToQuery(sqlLike(parent, [value], true)).sql;
  }

  /** How Drizzle writes a chunk that holds no values. */
  #spell(chunk: object, parent: SqlNode | undefined): string {
    let known = spellings.get(this.#dialect);
    if (known === undefined) {
      known = new WeakMap();
      spellings.set(this.#dialect, known);
    }
    let text = known.get(chunk);
    if (text === undefined) {
      text = this.#dialect.sqlToQuery(sqlLike(parent ?? (chunk as Wrapper).getSQL(), [chunk])).sql;
      known.set(chunk, text);
    }
    return text;
  }

  #append(fragment: Fragment): void {
    for (const part of fragment) {
      if (typeof part === 'string') {
        this.#text += part;
        continue;
      }
      if (this.#text !== '') this.#parts.push(this.#text);
      this.#text = '';
      this.#parts.push(part);
    }
  }
}

/** Drizzle's placeholders are parameters, which the run option `params` fills. */
export function openValue(value: unknown): Fragment {
  const name = placeholderName(value);
  return ormValue(name === undefined ? value : param(name));
}

export function placeholderName(value: unknown): string | undefined {
  return kindOf(value) === 'Placeholder' ? (value as { readonly name: string }).name : undefined;
}

function isPlain(fragment: Fragment): boolean {
  const [part] = fragment;
  return fragment.length === 1 && typeof part === 'object' && part.kind === 'value' && part.encoded === true;
}
