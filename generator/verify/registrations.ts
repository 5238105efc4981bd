// Finds how CANN registers each op type: its inputs, attributes and outputs.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AttrType } from '../../runtime/aclop/attributes.js';
import { declarationsIn, prototypeIn, type Prototype } from '../../runtime/aclop/reg-op.js';
import { DTYPE_NAMES, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { dtypeSpelling } from './claims.js';
import { HeaderTree, placeOf, type Header } from './headers.js';

export interface Attribute {
  readonly name: string;
  /** The header's own word, where we have none for it. */
  readonly type: string;
  readonly required: boolean;
  /** Absent where it is not a plain value. */
  readonly default?: unknown;
}

export interface Registration extends Prototype {
  readonly place: string;
  readonly attrs: readonly Attribute[];
  /** By input or output, where the header spells them out. */
  readonly dtypes: ReadonlyMap<string, readonly Dtype[]>;
}

const ATTRIBUTE = /\.\s*(REQUIRED_|)ATTR\s*\(\s*(\w+)\s*,\s*(\w+)\s*(?:,([^()]*)\))?/g;
const LISTED_DTYPES = /PUT\s*\(\s*(\w+)\s*,\s*TensorType\s*\(\s*\{([^}]*)\}/g;
const ATTR_TYPES: Readonly<Record<string, AttrType>> = {
  Bool: 'bool',
  Int: 'int',
  Float: 'float',
  String: 'string',
  Type: 'dtype',
  ListBool: 'bools',
  ListInt: 'ints',
  ListFloat: 'floats',
  ListString: 'strings',
  ListType: 'dtypes',
  ListListInt: 'intLists',
};

function dtypesIn(text: string): Dtype[] {
  const words: readonly string[] = text.match(/\w+/g) ?? [];
  return DTYPE_NAMES.filter((dtype) => words.includes(`DT_${dtypeSpelling(dtype)}`));
}

function defaultOf(type: string, text: string): unknown {
  if (type === 'Type') return dtypesIn(text).at(0);
  try {
    return JSON.parse(
      type === 'String'
        ? text
        : text
            .replaceAll('{', '[')
            .replaceAll('}', ']')
            .replace(/(?<=\d)f/g, ''),
    );
  } catch {
    return undefined;
  }
}

export function registrationsOf(wanted: string, headers: readonly Header[]): Registration[] {
  return headers
    .filter(({ code }) => code.includes(wanted))
    .flatMap((header) =>
      [...declarationsIn(header.code)]
        .filter(({ type }) => type === wanted)
        .map(({ body, offset }) => ({
          ...prototypeIn(body),
          place: placeOf({ header, offset }),
          attrs: Array.from(body.matchAll(ATTRIBUTE), ([, required, name, type, fallback = '']) => ({
            name,
            type: Object.hasOwn(ATTR_TYPES, type) ? ATTR_TYPES[type] : type,
            required: required !== '',
            default: defaultOf(type, fallback),
          })),
          dtypes: new Map(Array.from(body.matchAll(LISTED_DTYPES), ([, name, list]) => [name, dtypesIn(list)])),
        })),
    );
}

/**
 * The headers that register op types: those in a tree's op_graph and op_proto folders, since source trees have stubs
 * elsewhere, and those of the install whose include folder was given.
 */
export function registeringHeaders(tree: HeaderTree, folders: readonly string[]): Header[] {
  const installed = folders
    .flatMap((folder) => ['..', '../..'].map((up) => resolve(folder, up, 'opp/built-in')))
    .flatMap((builtIn) => ['op_graph/inc', 'op_proto/inc'].map((name) => resolve(builtIn, name)))
    .filter(existsSync);
  const headers = [...tree.headers(), ...new HeaderTree(installed).headers()];
  return headers.filter(({ path }) => /\/op_(graph|proto)\//.test(path));
}
