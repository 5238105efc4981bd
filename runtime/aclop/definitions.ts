// What an untyped call can learn from the definition of its op, if it has one.
import { DTYPE_NAMES, DTYPES } from '../vocabulary/dtypes.js';
import type { AttrType } from './attributes.js';
import { HostTensor } from './host-tensor.js';
import type { NativeAttribute } from './library.js';
import type { Operand } from './operands.js';
import type { Port, Prototype } from './reg-op.js';
import type { TensorDesc } from './tensor-desc.js';
import type { SingleOpSpec } from './spec.js';

interface Definition {
  readonly outputCount: number;
  spec(): SingleOpSpec;
  /** The outputs of a typed call, where the rules can work them all out. Throws their refusal. */
  infer(args: Readonly<Record<string, unknown>>): TensorDesc[] | undefined;
}

export const definitions = new Map<string, Definition>();

export function inputParams({ params, attrs }: SingleOpSpec): SingleOpSpec['params'] {
  return params.filter(({ name, direction }) => direction !== 'out' && !Object.hasOwn(attrs, name));
}

export function isOverwritable(type: string, position: number): boolean {
  const spec = definitions.get(type)?.spec();
  return spec !== undefined && inputParams(spec).at(position)?.overwritable === true;
}

export function definedPrototype(type: string): Prototype | undefined {
  const spec = definitions.get(type)?.spec();
  if (!spec) return undefined;
  return {
    inputs: inputParams(spec).map(({ name, optional }): Port => ({ name, kind: optional ? 'optional' : 'required' })),
    outputs: spec.params.flatMap(({ name, direction }) => (direction === 'out' ? { name, kind: 'required' } : [])),
  };
}

function attributeValue({ ints, floats, strings }: NativeAttribute, type: AttrType): unknown {
  if (type === 'intLists') return ints;
  const itemType = type.replace(/s$/, '');
  const fromInteger = (value: bigint): unknown => {
    if (itemType === 'dtype') return DTYPE_NAMES.find((name) => DTYPES[name].code === Number(value));
    return itemType === 'bool' ? value !== 0n : value;
  };
  const items = itemType === 'float' ? floats : itemType === 'string' ? strings : ints.flat().map(fromInteger);
  return type === itemType ? items[0] : items;
}

function integersIn(operand: Operand): (number | bigint)[] | undefined {
  if (!(operand instanceof HostTensor)) return undefined;
  if (operand.dtype === 'int32') return [...new Int32Array(operand.bytes.buffer)];
  return operand.dtype === 'int64' ? [...new BigInt64Array(operand.bytes.buffer)] : undefined;
}

export function definedOutputs(
  type: string,
  inputs: readonly Operand[],
  attributes: readonly NativeAttribute[],
): TensorDesc[] | undefined {
  const definition = definitions.get(type);
  if (!definition) return undefined;
  const spec = definition.spec();
  const args: Record<string, unknown> = {};
  for (const [index, { name, kind }] of inputParams(spec).entries()) {
    const input = inputs.at(index);
    if (!input) continue;
    args[name] = kind === 'ints' ? integersIn(input) : input;
    if (args[name] === undefined) return undefined;
  }
  for (const attribute of attributes.filter(({ name }) => Object.hasOwn(spec.attrs, name))) {
    args[attribute.name] = attributeValue(attribute, spec.attrs[attribute.name].type);
  }
  return definition.infer(args);
}
