// Everything that the bindings take to be true of CANN's headers, each as a question for the compiler.
import { STATUS_NAMES } from '../../runtime/statuses.js';
import { DTYPE_NAMES, DTYPES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, FORMATS } from '../../runtime/vocabulary/formats.js';
import type { Declared, DeclaredType } from '../model/c-types.js';
import type { Model } from '../model/op.js';
import { phasesOf, prototypeOf, showPrototype, type Prototype } from '../model/prototypes.js';
import { factsInRelease } from '../model/release-facts.js';

export const GROUPS = ['ops', 'single ops', 'helpers', 'runtime functions', 'values', 'types'] as const;
export type Group = (typeof GROUPS)[number];

export interface Claim {
  readonly group: Group;
  /** What a report calls it. Both phases of an op have one subject. */
  readonly subject: string;
  /** The C name that it is about. */
  readonly name: string;
  /** The name by which its header is found: its own, or its enum's. */
  readonly anchor: string;
  /** A C++ constant expression that gives an `Answer`, in the terms of probe.ts. */
  readonly question: string;
  /** What we declare, for a report. */
  readonly ours: string;
}

export function isOfRuntime({ group }: Claim): boolean {
  return group !== 'ops' && group !== 'helpers';
}

const DTYPE_SPELLINGS: Readonly<Record<string, string>> = { float32: 'FLOAT', float64: 'DOUBLE', bfloat16: 'BF16' };

/** What follows `ACL_` or `DT_` in CANN's name for a dtype. */
export function dtypeSpelling(dtype: string): string {
  return DTYPE_SPELLINGS[dtype] ?? dtype.toUpperCase();
}

function functionClaim(group: Group, subject: string, prototype: Prototype): Claim {
  const { result, name, params } = prototype;
  const question = `probe::function<decltype(::${name}), ${result}(${params})>`;
  return { group, subject, name, anchor: name, question, ours: showPrototype(prototype) };
}

function valueClaim(subject: string, name: string, value: string | number, enumType?: string): Claim {
  const question = enumType ? `probe::enumerator<::${enumType}>(${name}, ${value})` : `probe::value(${name}, ${value})`;
  return { group: 'values', subject, name, anchor: enumType ?? name, question, ours: `${name} = ${value}` };
}

function typeClaim(type: DeclaredType): Claim {
  const { name } = type;
  const claim = (condition: string, ours: string): Claim => {
    return {
      group: 'types',
      subject: name,
      name,
      anchor: name,
      question: `probe::type<::${name}>(${condition})`,
      ours,
    };
  };
  if (type.kind === 'opaque') return claim(`std::is_class_v<::${name}>`, 'a struct');
  if (type.kind === 'alias') return claim(`std::is_same_v<::${name}, ${type.type}>`, type.type);
  if (type.kind === 'enum')
    return claim(`std::is_enum_v<::${name}> && sizeof(::${name}) == sizeof(int)`, 'an enum of int size');
  let size = 0;
  const fields = type.fields.map(([field, length]) => {
    size += Number(length);
    return `std::is_same_v<decltype(::${name}::${field}), char[${length}]> && offsetof(::${name}, ${field}) == ${size - Number(length)}`;
  });
  const ours = `struct { ${type.fields.map(([field, length]) => `char ${field}[${length}];`).join(' ')} }`;
  return claim([...fields, `sizeof(::${name}) == ${size}`].join(' && '), ours);
}

/** The codes that the TypeScript side sends and reads. */
function vocabularyClaims(): Claim[] {
  return [
    ...DTYPE_NAMES.map((dtype) =>
      valueClaim(`dtype ${dtype}`, `ACL_${dtypeSpelling(dtype)}`, DTYPES[dtype].code, 'aclDataType'),
    ),
    ...FORMAT_NAMES.map((format) =>
      valueClaim(
        `format ${format}`,
        `ACL_${format === 'FRACTAL_Z_3D' ? '' : 'FORMAT_'}${format}`,
        FORMATS[format],
        'aclFormat',
      ),
    ),
    ...Object.entries(STATUS_NAMES).flatMap(([status, name]) =>
      name?.startsWith('ACL') ? valueClaim(`status ${status}`, name, status) : [],
    ),
  ];
}

export function claimsOf(model: Model, release: string, { types, constants }: Declared): Claim[] {
  return [
    ...model.ops.flatMap((op) =>
      phasesOf(op.symbol, factsInRelease(op, release).params).map((phase) => functionClaim('ops', op.symbol, phase)),
    ),
    ...model.helpers.map((helper) => functionClaim('helpers', helper.symbol, prototypeOf(helper))),
    ...model.functions.map((each) => functionClaim('runtime functions', each.symbol, prototypeOf(each))),
    ...types.flatMap((type) =>
      type.kind === 'enum' ? type.values.map(([name, value]) => valueClaim(name, name, value, type.name)) : [],
    ),
    ...constants.map(([name, value]) => valueClaim(name, name, value)),
    ...vocabularyClaims(),
    ...types.map(typeClaim),
  ];
}
