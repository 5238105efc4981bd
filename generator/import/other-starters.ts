// The text of a starting definition that is not a two-phase op's.
import { FORMAT_VERSION } from '../definition/schema.js';
import type { Kind } from '../model/identity.js';
import { suggest } from '../support/suggest.js';
import { UserError } from '../support/failure.js';
import { declarationAt, HeaderTree } from '../verify/headers.js';
import { registrationsOf } from '../verify/registrations.js';
import { pairsText } from './merge/yaml-text.js';

type OtherKind = Exclude<Kind, 'op'>;

const PLACEHOLDERS: Readonly<Record<OtherKind, object>> = {
  aclop: { inputs: { x: { dtypes: 'floats' } }, outputs: { y: { shape: 'x.shape', dtype: 'x.dtype' } } },
  helper: { params: { shape: 'ints', size: { type: 'uint64', direction: 'out' } } },
  function: { library: 'runtime', params: { stream: 'aclrtStream' } },
};

const ADVICE: Readonly<Record<OtherKind, string>> = {
  aclop: "In the op's order. An output needs a shape and a dtype, as in shape: x.shape, dtype: x.dtype",
  helper: 'The C parameters in order. One through which it answers has direction: out',
  function: 'The C parameters in order. Give outputs direction: out, and add calledFrom: typescript for a binding',
};

function byName<T extends { readonly name: string }>(items: readonly T[], facts: (item: T) => unknown): object {
  return Object.fromEntries(items.map((item) => [item.name, facts(item)]));
}

function singleOpFrom(tree: HeaderTree, type: string): object | undefined {
  const found = registrationsOf(type, tree.headers()).at(0);
  return (
    found && {
      inputs: byName(found.inputs, ({ name, kind }) => ({
        dtypes: found.dtypes.get(name),
        optional: kind === 'optional' || undefined,
      })),
      attrs: byName(found.attrs, (attr) => ({ type: attr.type, default: attr.default })),
      outputs: byName(found.outputs, ({ name }) => ({ dtypes: found.dtypes.get(name) })),
    }
  );
}

function functionFrom(tree: HeaderTree, symbol: string): object | undefined {
  const mention = tree.mentions(symbol).at(0);
  if (!mention) return undefined;
  const tidy = declarationAt(mention)
    .replace(/ ?\* ?/g, '* ')
    .replace(/\* (?=\*)/g, '*');
  const [, result = '', list = ''] = /^(.*?) \w+ ?\((.*)\)/.exec(tidy) ?? [];
  const params = [...list.matchAll(/ ?([^,]+) (\w+)((?:\[\w*\])*) ?(?:,|$)/g)];
  return {
    library: result === 'aclnnStatus' ? 'nnopbase' : 'runtime',
    returns: /^acl(Error|nnStatus)$/.test(result) ? undefined : result,
    params: Object.fromEntries(params.map(([, type, name, brackets]) => [name, type + brackets])),
  };
}

function readFrom(source: string, kind: OtherKind, symbol: string): object {
  if (kind === 'helper') throw new UserError("a header does not say how a helper's arrays are sized; leave it out", 2);
  const tree = new HeaderTree([source]);
  const found = (kind === 'aclop' ? singleOpFrom : functionFrom)(tree, symbol);
  if (found) return JSON.parse(JSON.stringify(found)) as object;
  const hint = kind === 'function' ? suggest(symbol, tree.names()) : '';
  throw new UserError([...tree.unreadable, `${source}: no prototype of ${symbol}${hint}`].join('\n'));
}

export function otherStarterText(kind: OtherKind, symbol: string, source: string | undefined): string {
  return [
    pairsText({ format: FORMAT_VERSION, [kind]: symbol }, ''),
    '# summary: One line on what it does.\n',
    `# ${ADVICE[kind]}\n`,
    pairsText({ ...(source === undefined ? PLACEHOLDERS[kind] : readFrom(source, kind, symbol)) }, ''),
  ].join('');
}
