// Makes a YAML text hold other data by splicing in only what differs, so that the rest keeps its bytes.
import { isDeepStrictEqual } from 'node:util';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  parseDocument,
  visit,
  type Document,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { flowText, itemText, keyText, pairText } from './yaml-text.js';
import { isMapping } from '../../support/is-mapping.js';

const MAX_EDITS = 2000;

type Data = Record<string, unknown>;

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const keyOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);
const startOf = (node: unknown): number => (node as Node).range?.[0] ?? 0;

/** Where a node's own text ends, before any comment or line end. */
function endOf(node: unknown): number {
  if ((isMap(node) || isSeq(node)) && !node.flow) {
    const last = node.items.at(-1);
    return endOf(isMap(node) ? ((last as Pair).value ?? (last as Pair).key) : last);
  }
  return (node as Node).range?.[1] ?? 0;
}

/** Equal, and with the parameters in the same order: theirs is the only order that has a meaning. */
function isSame(a: unknown, b: unknown, isOrdered: boolean): boolean {
  return isDeepStrictEqual(a, b) && (!isOrdered || isDeepStrictEqual(Object.keys(a as Data), Object.keys(b as Data)));
}

class Editor {
  constructor(private readonly text: string) {}

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEnd(offset: number): number {
    return this.text.indexOf('\n', offset - 1) + 1;
  }

  private indentAt(offset: number): string {
    return ' '.repeat(offset - this.lineStart(offset));
  }

  /** Replaces whole lines. Their comments move to lines of their own, above. */
  private lines(first: number, last: number, indent: string, text: string): Splice {
    const [from, to] = [this.lineStart(first), this.lineEnd(last)];
    const comments = [...new Lexer().lex(this.text.slice(from, to))].filter((token) => token.startsWith('#'));
    return { from, to, text: comments.map((comment) => `${indent}${comment}\n`).join('') + text };
  }

  /** The first change that a mapping needs; none where it has to be written anew. */
  inMap(map: YAMLMap, have: Data, want: Data, depth: number): Splice | undefined {
    const [keys, wanted] = [map.items.map(keyOf), Object.keys(want)];
    const at = [...keys, ''].findIndex((key, index) => key !== wanted[index]);
    const isGone = (key: string | undefined): boolean => key !== undefined && !wanted.includes(key);
    const isNew = at < wanted.length && at >= 0 && !keys.includes(wanted[at]);
    if (isNew && isGone(keys[at])) {
      const { key } = map.items[at];
      return { from: startOf(key), to: endOf(key), text: keyText(wanted[at], map.flow === true) };
    }
    const gone = keys.findIndex(isGone);
    if (gone >= 0) return keys.length > 1 ? this.removal(map, gone) : undefined;
    const added = wanted.findIndex((key) => !keys.includes(key));
    if (added >= 0)
      return keys.length > 0
        ? this.insertion(map, keys.indexOf(wanted[added - 1]), wanted[added], want[wanted[added]])
        : undefined;
    const pair = map.items.find(
      (item) => !isSame(have[keyOf(item)], want[keyOf(item)], depth === 0 && keyOf(item) === 'params'),
    );
    return pair && this.inPair(map, pair, have[keyOf(pair)], want[keyOf(pair)], depth);
  }

  /** The first pair of a list's item shares its line with the dash. */
  private ownsLine({ key }: Pair): boolean {
    return this.text.slice(this.lineStart(startOf(key)), startOf(key)).trim() === '';
  }

  private removal(map: YAMLMap, index: number): Splice | undefined {
    const pair = map.items[index];
    const [from, to] = [startOf(pair.key), endOf(pair.value ?? pair.key)];
    if (!map.flow) return this.ownsLine(pair) ? this.lines(from, to, this.indentAt(from), '') : undefined;
    const span = index > 0 ? { from: endOf(map.items[index - 1].value), to } : { from, to: startOf(map.items[1].key) };
    return this.text.slice(span.from, span.to).includes('#') ? undefined : { ...span, text: '' };
  }

  private insertion(map: YAMLMap, after: number, key: string, value: unknown): Splice | undefined {
    const first = startOf(map.items[0].key);
    const end = after < 0 ? first : endOf(map.items[after].value ?? map.items[after].key);
    if (map.flow) {
      const pair = `${keyText(key, true)}: ${flowText(value)}`;
      return { from: end, to: end, text: after < 0 ? `${pair}, ` : `, ${pair}` };
    }
    const at = after < 0 ? this.lineStart(first) : this.lineEnd(end);
    return { from: at, to: at, text: pairText(key, value, this.indentAt(first)) };
  }

  private inList(list: YAMLSeq, have: readonly unknown[], want: readonly unknown[]): Splice | undefined {
    if (list.flow || want.length === 0) return undefined;
    const indent = this.indentAt(startOf(list));
    const at = have.findIndex((item, index) => !isDeepStrictEqual(item, want[index]));
    if (at >= 0 && have.length > 1) {
      const dash = this.text.lastIndexOf('-', startOf(list.items[at]) - 1);
      return this.lines(dash, endOf(list.items[at]), indent, '');
    }
    const end = this.lineEnd(endOf(list));
    return at < 0 ? { from: end, to: end, text: itemText(want[have.length], indent) } : undefined;
  }

  private inPair(map: YAMLMap, pair: Pair, have: unknown, want: unknown, depth: number): Splice | undefined {
    const { key, value } = pair;
    const within =
      isMap(value) && isMapping(want)
        ? this.inMap(value, have as Data, want, depth + 1)
        : isSeq(value) && Array.isArray(want) && this.inList(value, have as unknown[], want);
    if (within) return within;
    const [from, to] = [startOf(value), endOf(value)];
    const isInline = isNode(value) && from < to && !/[\n#]/.test(this.text.slice(from, to));
    const text = flowText(want, map.flow === true);
    if (isInline && (map.flow || !isMapping(want) || text.length < 100)) return { from, to, text };
    if (map.flow) return undefined;
    const indent = this.indentAt(startOf(key));
    return this.lines(startOf(key), to, indent, pairText(keyOf(pair), want, indent));
  }
}

/** Where a change would take an anchor with it, one of its aliases is spelled out first. */
function expansionFor(document: Document, { from, to }: Splice): Splice | undefined {
  let expansion: Splice | undefined;
  visit(document, {
    Alias(_, alias) {
      const anchored = alias.resolve(document);
      if (!anchored || startOf(anchored) <= from || startOf(anchored) >= to || startOf(alias) < to) return undefined;
      expansion = { from: startOf(alias), to: endOf(alias), text: flowText(anchored.toJS(document)) };
      return visit.BREAK;
    },
  });
  return expansion;
}

/** `undefined` where the text's form defeats it. */
export function editYaml(source: string, data: object): string | undefined {
  const want = JSON.parse(JSON.stringify(data)) as Data;
  let text = source.endsWith('\n') ? source : `${source}\n`;
  // One change at a time, since changing an anchored value changes its aliases too.
  for (let edits = 0; edits < MAX_EDITS; edits++) {
    const document = parseDocument(text, { logLevel: 'silent' });
    if (document.errors.length > 0 || !isMap(document.contents)) return undefined;
    let have: Data;
    try {
      have = document.toJS() as Data;
    } catch {
      return undefined;
    }
    if (isDeepStrictEqual(have, want) && isSame(have.params ?? {}, want.params ?? {}, true))
      return edits > 0 ? text : source;
    const change = new Editor(text).inMap(document.contents, have, want, 0);
    if (!change) return undefined;
    const splice = expansionFor(document, change) ?? change;
    text = text.slice(0, splice.from) + splice.text + text.slice(splice.to);
  }
  return undefined;
}
