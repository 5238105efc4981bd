// An Ascend C op as its author declares it, in an OpDef or in the JSON that msopgen takes.
import type { Literal, ParamKind } from '../../../runtime/op/spec.js';
import type { Dtype } from '../../../runtime/vocabulary/dtypes.js';
import type { Format } from '../../../runtime/vocabulary/formats.js';
import type { Product } from '../../../runtime/vocabulary/products.js';

/** A fact that is stated, but could not be read. */
export class Unread {
  constructor(readonly line: number) {}
}

/** An input or an output. */
export interface Port {
  readonly name: string;
  readonly isOutput: boolean;
  readonly need: 'required' | 'optional' | 'dynamic';
  /** How it is passed, where that is not as a tensor. */
  readonly hostKind?: ParamKind;
  readonly version?: number;
  /** A scalar that is converted, whatever its dtype. */
  readonly isConverted?: boolean;
  readonly hasComputedShape?: boolean;
}

export interface Attribute {
  readonly name: string;
  readonly kind: ParamKind;
  readonly isOptional: boolean;
  readonly default?: Literal | Unread;
  readonly version?: number;
}

/** What one port takes on one chip. `null` is a dtype that aclnn has no name for. */
export interface Column {
  /** Entry i of every port forms one kernel. */
  readonly dtypes?: readonly (Dtype | null)[] | Unread;
  /** The dtypes are a set instead, of which any goes with every kernel. */
  readonly isSet?: boolean;
  /** The index of the port whose dtype it has. */
  readonly follows?: number;
  readonly formats?: readonly Format[] | Unread;
}

export interface Kernels {
  /** Absent where they hold for every product. */
  readonly product?: Product;
  /** One for each port. */
  readonly columns: readonly Column[];
}

/** Expressions over the C names. */
export interface Inferred {
  readonly shape?: string;
  readonly dtype?: string;
}

export interface OpDeclaration {
  readonly name: string;
  /** The inputs, then the outputs. */
  readonly ports: readonly Port[];
  readonly attributes: readonly Attribute[];
  readonly kernels: readonly Kernels[];
  /** For each output, in order. */
  readonly inferred?: readonly Inferred[];
}

const ATTRIBUTE_KINDS = new Map<string, ParamKind>([
  ['int', 'int64'],
  ['float', 'double'],
  ['bool', 'bool'],
  ['str', 'string'],
  ['string', 'string'],
  ['listint', 'ints'],
  ['listfloat', 'floats'],
  ['listbool', 'bools'],
]);

/** From `ListInt` or `list_int`. */
export function attributeKind(type: string): ParamKind | undefined {
  return ATTRIBUTE_KINDS.get(type.toLowerCase().replaceAll('_', ''));
}

export const MAX_KERNELS = 2000;
export const PARAM_NAME = /^[A-Za-z]\w{0,79}$/;
