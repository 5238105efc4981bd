// From what an OpDef's constructor said to the op's declaration.
import { z } from 'zod';
import type { Literal, ParamKind } from '../../../runtime/op/spec.js';
import { DTYPES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import type { Format } from '../../../runtime/vocabulary/formats.js';
import { formatNamed } from '../page/vocabulary.js';
import { MAX_PARAMS } from '../statement.js';
import type { Config, Entry, OpBuilder, Setting } from './builder.js';
import { Unreadable } from './cpp/limits.js';
import { itemsOf, toArithmetic, UNKNOWN, unwrapped, type Value } from './cpp/values.js';
import { attributeKind, MAX_KERNELS, Unread } from './declaration.js';
import type { Attribute, Column, Kernels, OpDeclaration, Port } from './declaration.js';
import { CHIPS, dtypeOf } from './toolkit.js';

const MAX_VERSION = 32n;
const NEEDS = { REQUIRED: 'required', OPTIONAL: 'optional', VIRTUAL: 'optional', DYNAMIC: 'dynamic' } as const;
const ITEM_TYPES: Readonly<Partial<Record<ParamKind, string>>> = {
  int64: 'int64_t',
  ints: 'int64_t',
  double: 'double',
  floats: 'double',
  bool: 'bool',
  bools: 'bool',
};

function needOf(entry: Entry): Port['need'] {
  const setting = entry.last(/^(Param|Attr)Type$/);
  const need = z.keyof(z.object(NEEDS)).safeParse(setting ? setting.args[0] : 'REQUIRED').data;
  if (!need) throw new Unreadable(`whether ${entry.name} is required is not known`, setting?.line);
  return NEEDS[need];
}

function versionOf(entry: Entry): number | undefined {
  const setting = entry.settings.get('Version');
  if (!setting) return undefined;
  const [version] = setting.args;
  if (typeof version === 'bigint' && version >= 0n && version <= MAX_VERSION) return Number(version);
  throw new Unreadable(`the version of ${entry.name} is not a number up to ${MAX_VERSION}`, setting.line);
}

function listIn<T>(
  setting: Setting | undefined,
  convert: (item: Value) => T | undefined,
): readonly T[] | Unread | undefined {
  if (!setting) return undefined;
  const items = itemsOf(unwrapped(setting.args[0]) ?? setting.args[0])?.map(convert);
  const isRead = items && items.length <= MAX_KERNELS && items.every((item) => item !== undefined);
  return isRead ? items : new Unread(setting.line);
}

function formatOf(value: Value): Format | undefined {
  return typeof value === 'string' ? formatNamed(value) : undefined;
}

function columnOf(entry: Entry | undefined): Column {
  const dtypes = entry?.last(/^DataType(List)?$/);
  return {
    dtypes: listIn(dtypes, dtypeOf),
    isSet: dtypes?.method === 'DataTypeList',
    formats: listIn(entry?.last(/^Format(List)?$/), formatOf),
  };
}

/** The input that it follows in that respect. */
function followed(entry: Entry, aspect: string, own: Config): Entry | undefined {
  const [name, kind = 'ALL'] = entry.settings.get('Follow')?.args ?? [];
  return typeof name === 'string' && (kind === 'ALL' || kind === aspect) ? own.entries.Input.get(name) : undefined;
}

function rootOf(entry: Entry, aspect: string, own: Config): Entry {
  const seen = new Set<Entry>();
  let root = entry;
  for (let next: Entry | undefined = entry; next && !seen.has(next); next = followed(next, aspect, own))
    seen.add((root = next));
  return root;
}

function kernelsOn(config: Config | undefined, own: Config): Column[] {
  const inputs = [...own.entries.Input.values()];
  return (['Input', 'Output'] as const).flatMap((group) =>
    [...own.entries[group].values()].map((entry): Column => {
      if (config?.spoiledAt) return { dtypes: new Unread(config.spoiledAt) };
      const [root, again] = [rootOf(entry, 'DTYPE', own), columnOf(config?.entries[group].get(entry.name))];
      const formats = again.formats ?? columnOf(rootOf(entry, 'FORMAT', own)).formats;
      if (again.dtypes) return { ...again, formats };
      // A config does not pass its lists on to the followers of the op's own.
      const follows = root === entry || config?.entries.Input.has(root.name) ? undefined : inputs.indexOf(root);
      return { ...columnOf(root), formats, follows };
    }),
  );
}

function arrayKindOf(entry: Entry, own: Config): ParamKind | undefined {
  const setting = entry.settings.get('ValueDepend');
  if (!setting || setting.args[0] === 'IGNORE') return undefined;
  const { dtypes } = columnOf(rootOf(entry, 'DTYPE', own));
  const kindOf = (dtype: Dtype | null): ParamKind | undefined =>
    dtype === 'float32'
      ? 'floats'
      : dtype === 'bool'
        ? 'bools'
        : dtype && DTYPES[dtype].category === 'integer'
          ? 'ints'
          : undefined;
  const kinds = [...new Set(dtypes instanceof Unread ? [] : dtypes?.map(kindOf))];
  if (setting.args[0] !== UNKNOWN && kinds.length === 1 && kinds[0]) return kinds[0];
  throw new Unreadable(
    `${entry.name} is ValueDepend, but its dtypes are not known to be all float32, all bool or all integers`,
    setting.line,
  );
}

function portOf(entry: Entry, isOutput: boolean, own: Config): Port {
  const { name, settings } = entry;
  const scalarKind = settings.has('Scalar') ? 'scalar' : settings.has('ScalarList') ? 'scalars' : undefined;
  return {
    name,
    isOutput,
    need: needOf(entry),
    hostKind: isOutput ? undefined : (scalarKind ?? arrayKindOf(entry, own)),
    version: versionOf(entry),
    isConverted: scalarKind && settings.has('To'),
    hasComputedShape: settings.has('OutputShapeDependOnCompute'),
  };
}

function literalOf(value: Value, kind: ParamKind): Literal | undefined {
  const type = ITEM_TYPES[kind];
  if (!type) return typeof value === 'string' ? value : undefined;
  const plain = (item: Value): unknown => {
    const converted = toArithmetic(type, item);
    return typeof converted === 'bigint' ? Number(converted) : converted;
  };
  const number = type === 'int64_t' ? z.int() : z.number();
  return kind.endsWith('s')
    ? z
        .union([number.array().max(MAX_PARAMS), z.boolean().array().max(MAX_PARAMS)])
        .safeParse(itemsOf(value)?.map(plain)).data
    : z.union([number, z.boolean()]).safeParse(plain(itemsOf(value)?.[0] ?? value)).data;
}

function attributeOf(entry: Entry): Attribute {
  // The toolkit takes an attribute with no type for a bool.
  const type = entry.last(/^(List)*(Int|Float|Bool|String)$/) ?? { method: 'Bool', args: [], line: entry.line };
  const kind = attributeKind(type.method);
  if (!kind) throw new Unreadable(`the attribute ${entry.name} has a type that aclnn cannot pass`, entry.line);
  const given = type.args.at(0);
  return {
    name: entry.name,
    kind,
    isOptional: needOf(entry) === 'optional',
    default: given === undefined ? undefined : (literalOf(given, kind) ?? new Unread(type.line)),
    version: versionOf(entry),
  };
}

/** Adds to the builder's gaps. */
export function declarationOf(name: string, builder: OpBuilder, line: number): OpDeclaration {
  const { own, configs } = builder;
  const [inputs, outputs, attributes] = Object.values(own.entries).map((group) => [...group.values()]);
  const count = inputs.length + outputs.length + attributes.length;
  if (count === 0)
    throw new Unreadable(builder.gaps.at(0)?.message ?? 'it declares no parameter', builder.gaps.at(0)?.line);
  if (count > 2 * MAX_PARAMS) throw new Unreadable(`it has more than ${MAX_PARAMS} parameters`);
  const kernels = [...configs].flatMap(([chip, config]): Kernels | [] =>
    CHIPS.has(chip) ? { product: CHIPS.get(chip), columns: kernelsOn(config, own) } : [],
  );
  if (kernels.length === 0 && configs.size > 0)
    builder.gaps.push({ line, message: 'the products: no AddConfig names a chip that node-cann knows' });
  if (kernels.length === 0 || builder.hasUnknownChips) kernels.push({ columns: kernelsOn(undefined, own) });
  return {
    name,
    ports: [...inputs.map((entry) => portOf(entry, false, own)), ...outputs.map((entry) => portOf(entry, true, own))],
    attributes: attributes.map(attributeOf),
    kernels,
  };
}

/** For each output, the index of the input whose shape `Follow` gives it. */
export function followedShapes({ own }: OpBuilder): (number | undefined)[] {
  const inputs = [...own.entries.Input.values()];
  return [...own.entries.Output.values()].map((entry) => {
    const index = inputs.indexOf(rootOf(entry, 'SHAPE', own));
    return index < 0 ? undefined : index;
  });
}
