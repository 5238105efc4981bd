// A single-op definition is read as an op whose parameters are its inputs, attributes and outputs in turn, so that
// dtypes, rules and inference mean the same in both kinds.
import type { AttrType } from '../../runtime/aclop/attributes.js';
import type { AttrSpec } from '../../runtime/aclop/spec.js';
import type { ParamKind } from '../../runtime/op/spec.js';
import type { OpFile, SingleOpFile } from '../definition/files.js';
import type { ParamData } from '../definition/schema.js';
import type { Path, Site } from '../definition/site.js';
import type { SingleOpData } from '../definition/single-op-schema.js';

const SECTIONS = ['inputs', 'attrs', 'outputs'] as const;

/** Rules cannot read an attribute of the other types. */
const KINDS: Partial<Record<AttrType, ParamKind>> = {
  bool: 'bool',
  int: 'int64',
  float: 'float',
  string: 'string',
  dtype: 'dtype',
  bools: 'bools',
  ints: 'ints',
  floats: 'floats',
};

function sectionsWith(data: SingleOpData, name: string): (typeof SECTIONS)[number][] {
  return SECTIONS.filter((section) => Object.hasOwn(data[section] ?? {}, name));
}

/** Finds what an op's definition keeps under `op` and `params` where this kind has it. */
function asOpSite({ site, data }: SingleOpFile): Site {
  const moved = ([key, ...rest]: Path): Path => {
    if (key === 'params') return [sectionsWith(data, String(rest[0]))[0] ?? 'inputs', ...rest];
    return key === undefined ? [] : [key === 'op' ? 'aclop' : key, ...rest];
  };
  return Object.assign(Object.create(site) as Site, { at: (...steps: Path) => site.at(...moved(steps)) });
}

function checkSections({ data, site }: SingleOpFile): void {
  if (Object.keys(data.outputs ?? {}).length === 0) site.error(`${data.aclop} needs outputs`);
  for (const name of SECTIONS.flatMap((section) => Object.keys(data[section] ?? {}))) {
    const [first, second] = sectionsWith(data, name);
    if (second) site.at(second, name).error(`${name} is also among the ${first}; rename one`, 'key');
  }
  for (const [name, { type, asInt }] of Object.entries(data.attrs ?? {})) {
    if (asInt && type !== 'dtype') site.at('attrs', name, 'asInt').error('asInt is for an attribute of type dtype');
  }
}

function paramsOf({ inputs = {}, attrs = {}, outputs = {} }: SingleOpData): Record<string, ParamData> {
  return Object.fromEntries([
    ...Object.entries(inputs).map(([name, input]) => [name, { type: 'tensor', ...input }]),
    ...Object.entries(attrs).flatMap(([name, attr]) =>
      KINDS[attr.type] ? [[name, { ...attr, type: KINDS[attr.type] }]] : [],
    ),
    ...Object.entries(outputs).map(([name, output]) => [name, { type: 'tensor', direction: 'out', ...output }]),
  ]) as Record<string, ParamData>;
}

export function asOpFile(file: SingleOpFile): OpFile {
  const { data, path } = file;
  checkSections(file);
  const attrs = Object.entries(data.attrs ?? {}).map(
    ([name, { type, asInt, default: fallback }]): [string, AttrSpec] => [
      name,
      { type, ...(fallback === undefined && { required: true }), ...(asInt && { asInt }) },
    ],
  );
  return {
    kind: 'op',
    path,
    site: asOpSite(file),
    data: { ...data, op: data.aclop, params: paramsOf(data) },
    attrs: Object.fromEntries(attrs),
  };
}
