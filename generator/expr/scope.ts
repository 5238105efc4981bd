// What names mean inside an expression.
import type { AnyNode } from 'acorn';
import type { Direction, ParamKind } from '../../runtime/op/spec.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import type { Site } from '../definition/site.js';
import type { Expr, ValueType } from './expr.js';

/** Inherited parameter names to the op's own. */
export type Renames = ReadonlyMap<string, string>;

/** A `let`. It is expanded where it is used, so each op checks it against its own parameters. */
export interface Macro {
  readonly params: readonly string[];
  readonly text: string;
  readonly site: Site;
  readonly renames: Renames;
}

/** A lambda's variable, or a macro's argument that is still to be checked. */
export type Binding = { readonly expr: Expr } | { readonly node: AnyNode; readonly scope: Scope };

export interface Scope {
  /** The text that the nodes' offsets count into starts `offset` characters into this site. */
  readonly site: Site;
  readonly offset: number;
  readonly renames: Renames;
  readonly bindings: ReadonlyMap<string, Binding>;
}

export interface ParamShape {
  readonly kind: ParamKind;
  readonly direction: Direction;
  readonly optional: boolean;
}

/** A name that an op's `sizes` bring in. */
export interface NamedSize {
  readonly name: string;
  /** A number, or a list of them. It can be worked out in every call, and is NaN where it is not `known`. */
  readonly value: Expr;
  readonly known: Expr;
  /** The name of the parameter that gives the value in a call. */
  readonly origin: Expr;
  /** The first parameter that can give it. */
  readonly param?: string;
  /** How large `value` is. */
  readonly nodes: number;
}

/** All that an op's expressions can name. */
export interface Names {
  readonly symbol: string;
  readonly params: ReadonlyMap<string, ParamShape>;
  macro(name: string): Macro | undefined;
  macroNames(): string[];
  size(name: string): NamedSize | undefined;
  sizeNames(): string[];
  /** The list of the set's dtypes on the product that the call runs on. */
  dtypeSet(name: string): Expr | undefined;
  /** Throws an `ExprError` for an unknown product or group. */
  products(name: string, offset: number): readonly Product[];
}

const KIND_TYPES: Partial<Record<ParamKind, ValueType>> = {
  tensor: 'tensor',
  tensors: 'tensor[]',
  scalar: 'scalar',
  scalars: 'scalar[]',
  ints: 'number[]',
  floats: 'number[]',
  bools: 'boolean[]',
  bool: 'boolean',
  string: 'string',
  dtype: 'dtype',
};

export function typeOfKind(kind: ParamKind): ValueType {
  return KIND_TYPES[kind] ?? 'number';
}

export function scopeAt(site: Site, renames: Renames): Scope {
  return { site, offset: 0, renames, bindings: new Map() };
}

export function withBindings(scope: Scope, bindings: Iterable<readonly [string, Binding]>): Scope {
  return { ...scope, bindings: new Map([...scope.bindings, ...bindings]) };
}
