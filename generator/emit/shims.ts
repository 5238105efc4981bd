// The C++ shims: each op's exact prototypes, in tables that native/addon/shim.h turns into calls.
import type { CParam, Model, Op } from '../model/op.js';
import { perOp } from '../model/per-op.js';
import { groupBy } from '../support/group-by.js';
import { gathersReleases } from '../model/release-facts.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { render } from './render.js';

interface Prototype {
  readonly params: readonly CParam[];
  readonly releases: string[];
}

interface ShimView {
  readonly alias: string;
  readonly params: readonly string[];
  readonly texts: string;
}

function cString(text: string): string {
  // A question mark could start a trigraph.
  return JSON.stringify(text).replaceAll('??', '?\\?');
}

function identifier(text: string): string {
  return text.replace(/\W/g, '_');
}

function signature(params: readonly CParam[]): string {
  return params.map(({ name, kind }) => `${name}:${kind}`).join(' ');
}

/** The op's prototypes that need different calls, its own first. Constness and renaming need none. */
function prototypesOf(op: Op): Prototype[] {
  const prototypes = new Map<string, Prototype>([[signature(op.params), { params: op.params, releases: [] }]]);
  for (const release of new Set([...op.releases, ...Object.keys(op.changes)])) {
    const { params } = op.changes[release] ?? op;
    const prototype = prototypes.get(signature(params)) ?? { params, releases: [] };
    prototype.releases.push(release);
    prototypes.set(signature(params), prototype);
  }
  return [...prototypes.values()].slice(gathersReleases(op) ? 1 : 0);
}

function fallbacksOf(op: Op, params: readonly CParam[]): string {
  const fallbacks = params
    .filter(({ name }) => !op.params.some((param) => param.name === name))
    .filter((param) => param.optional || param.default !== undefined)
    .map((param) => [param.name, param.default ?? null]);
  return fallbacks.length > 0 ? JSON.stringify(Object.fromEntries(fallbacks)) : '';
}

const shimsOf = perOp('shims', (op): ShimView[] =>
  prototypesOf(op).map(({ params, releases }, index, all) => {
    const texts = [op.symbol, signature(params), all.length > 1 ? releases.join(' ') : '', fallbacksOf(op, params)];
    while (texts.length > 2 && texts.at(-1) === '') texts.pop();
    return {
      alias: index === 0 ? op.symbol : `${op.symbol}_${identifier(releases[0])}`,
      params: params.map(({ cType, cName }) => `${cType} ${cName}`),
      texts: texts.map(cString).join(', '),
    };
  }),
);

export function emitShims({ ops, helpers }: Model): GeneratedFile[] {
  const tables = groupBy(ops, ({ category }) => `ops_${identifier(category)}`);
  const names = [...tables.keys()].sort();
  const tableFile = (table: string): GeneratedFile => {
    const [path, members] = [`shims/${table}.cc`, tables.get(table) ?? []];
    return fileFromOps(
      path,
      members,
      () => render(path, 'shims.cc', { table, category: members[0].category, shims: members.flatMap(shimsOf) }).text,
    );
  };
  return [
    render('shims/index.cc', 'shim-index.cc', { tables: names }),
    ...(helpers.length > 0 ? [render('shims/helpers.cc', 'helpers.cc', { helpers })] : []),
    ...names.map(tableFile),
  ];
}
