// Finds the headers under some folders, and which of them mention what. Only the compiler judges what they declare.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from '../../runtime/errors.js';
import { UserError } from '../support/failure.js';
import { readText } from '../support/read-text.js';

const MAX_BYTES = 16 * 2 ** 20;
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g;
/** A word or a star before the name tells a declaration from a call. */
const FUNCTION = /(?:\b(?!return\b|else\b)\w+\s+|\*\s*)(acl\w+)\s*\([^;{}]*;/g;
const TYPE = /\}\s*(acl\w+)\s*;|\btypedef\b[^;{}()]*\b(acl\w+)\s*;|\busing\s+(acl\w+)\s*=|\benum\s+(acl\w+)\s*[:{]/g;
const CONSTANT = /#\s*define\s+(ACL\w+)|\b(?:const|constexpr)\s+\w+\s+(ACL\w+)\s*=/g;

export interface Header {
  readonly path: string;
  /** With spaces in place of comments, so that every line keeps its number. */
  readonly code: string;
}

export interface Mention {
  readonly header: Header;
  readonly offset: number;
}

export function placeOf({ header, offset }: Mention): string {
  return `${header.path}:${header.code.slice(0, offset).split('\n').length}`;
}

/** A function's declaration on one line, without the macros before it, which only add attributes. */
export function declarationAt({ header: { code }, offset }: Mention): string {
  const before = code.slice(Math.max(0, offset - 200), offset).replace(/^\s*#.*$/gm, ';');
  const result = (before.split(/[;{})"]/).at(-1) ?? '').replace(/\b[A-Z][A-Z\d_]+\b/g, '');
  return `${result}${code.slice(offset, code.indexOf(';', offset))}`.replace(/\s+/g, ' ').trim();
}

/** Toolkits are full of symbolic links, to folders too. */
function listHeaders(path: string, seen: Set<string>): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  const real = stats && realpathSync(path);
  if (!real || (stats.isDirectory() && seen.has(real))) return [];
  if (!stats.isDirectory()) return stats.isFile() && /\.(h|hh|hpp)$/i.test(path) ? [path] : [];
  seen.add(real);
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => listHeaders(join(path, name), seen));
}

/** Source trees hold stubs of the public headers, under other names or further down. */
function byPreference(a: string, b: string): number {
  const cost = (path: string): number => path.split('/').length + (basename(path).startsWith('acl') ? 0 : 100);
  return cost(a) - cost(b) || (a < b ? -1 : 1);
}

function readCode(path: string): string {
  let text: string;
  try {
    text = readText(path, MAX_BYTES);
  } catch (thrown) {
    // A compiler does not mind stray bytes in a comment.
    text = statSync(path).size > MAX_BYTES ? '\0' : readFileSync(path, 'latin1');
    if (text.includes('\0')) throw thrown;
  }
  return text.replace(COMMENT_OR_STRING, (found) => (found[0] === '"' ? found : found.replace(/.+/g, ' ')));
}

export class HeaderTree {
  /** Each with the reason. */
  readonly unreadable: string[] = [];
  readonly #byPath = new Map<string, Header>();
  readonly #byName = new Map<string, string[]>();
  readonly #mentions = new Map<string, Mention[]>();

  /** Where several folders have a header, the first wins, as on an include path. */
  constructor(folders: readonly string[]) {
    const seen = new Set<string>();
    const distinct = new Map<string, Header>();
    for (const folder of folders) {
      if (!statSync(folder, { throwIfNoEntry: false })) throw new UserError(`${folder}: no such folder`);
      for (const path of listHeaders(folder, seen).sort(byPreference)) {
        try {
          this.#add({ path, code: readCode(path) }, distinct);
        } catch (thrown) {
          this.unreadable.push(`${path}: ${messageOf(thrown)}`);
        }
      }
    }
  }

  #add(header: Header, distinct: Map<string, Header>): void {
    const { path, code } = header;
    this.#byPath.set(resolve(path), distinct.get(code) ?? header);
    this.#byName.set(basename(path), [...(this.#byName.get(basename(path)) ?? []), resolve(path)]);
    if (distinct.has(code)) return;
    distinct.set(code, header);
    if (!/\bacl/i.test(code)) return;
    for (const match of [FUNCTION, TYPE, CONSTANT].flatMap((pattern) => [...code.matchAll(pattern)])) {
      const name = match.slice(1).find(Boolean) as string;
      const earlier = this.mentions(name);
      if (earlier.at(-1)?.header === header) continue;
      this.#mentions.set(name, [...earlier, { header, offset: match.index + match[0].indexOf(name) }]);
    }
  }

  get size(): number {
    return this.#byPath.size;
  }

  headers(): Header[] {
    return [...this.#byPath].map(([path, { code }]) => ({ path, code }));
  }

  names(): string[] {
    return [...this.#mentions.keys()];
  }

  /** The distinct headers that seem to declare a function, type or constant, the likeliest first. */
  mentions(name: string): readonly Mention[] {
    return this.#mentions.get(name) ?? [];
  }

  /** The header that an `#include` means: the one beside the includer, or else any whose path ends that way. */
  included(name: string, from: Header): Header | undefined {
    const elsewhere = this.#byName.get(basename(name))?.find((path) => path.endsWith(`/${name}`));
    return this.#byPath.get(resolve(dirname(from.path), name)) ?? this.#byPath.get(elsewhere ?? '');
  }
}
