// The types and values that node-cann declares of CANN's runtime, read from the lists in native/acl.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../support/package-root.js';

const LISTS = join(PACKAGE_ROOT, 'native/acl');
const STRUCTS: Readonly<Record<string, string>> = { ACL_PACKAGE_VERSION_FIELDS: 'aclCANNPackageVersion' };

export type Entries = readonly (readonly [name: string, value: string])[];

export type DeclaredType = { readonly name: string } & (
  | { readonly kind: 'opaque' }
  | { readonly kind: 'alias'; readonly type: string }
  | { readonly kind: 'enum'; readonly values: Entries }
  /** Its fields are char arrays, each with its length. */
  | { readonly kind: 'struct'; readonly fields: Entries }
);

export interface Declared {
  readonly types: DeclaredType[];
  /** Those outside any enum. */
  readonly constants: (readonly [name: string, value: string])[];
}

function readLists(): Map<string, string[]> {
  const files = readdirSync(LISTS).filter((name) => name.endsWith('lists.h'));
  const text = files.map((name) => readFileSync(join(LISTS, name), 'utf8')).join('\n');
  const lists = [...text.matchAll(/^#define (\w+)\(X\) \\\r?\n((?:.*\\\r?\n)*.*)/gm)];
  return new Map(lists.map(([, name, body]) => [name, [...body.matchAll(/X\((.*)\)/g)].map((entry) => entry[1])]));
}

function readDeclared(): Declared {
  const lists = readLists();
  const pairs = (list: string): Entries =>
    (lists.get(list) ?? []).map((entry) => entry.split(', ') as [string, string]);
  const enums = [...lists.keys()].filter((list) => list.endsWith('_ENUMS')).flatMap(pairs);
  const declared: Declared = {
    types: enums.map(([name, list]) => ({ kind: 'enum', name, values: pairs(list) })),
    constants: [],
  };
  for (const [list, entries] of lists) {
    if (list.endsWith('_ENUMS') || enums.some(([, values]) => values === list)) continue;
    if (list.endsWith('_OPAQUE_TYPES')) for (const name of entries) declared.types.push({ kind: 'opaque', name });
    else if (list.endsWith('_ALIASES'))
      for (const [name, type] of pairs(list)) declared.types.push({ kind: 'alias', name, type });
    else if (list in STRUCTS) declared.types.push({ kind: 'struct', name: STRUCTS[list], fields: pairs(list) });
    else if (entries.every((entry) => /^ACL\w+, -?\d\w*$/.test(entry))) declared.constants.push(...pairs(list));
    else throw new Error(`it is not known what ${list} in native/acl declares`);
  }
  return declared;
}

let known: Declared | undefined;

export function declaredTypes(): Declared {
  return (known ??= readDeclared());
}
