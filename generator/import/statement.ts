// What one of the vendor's files says of one op, in our vocabulary. It holds facts, and none of the vendor's sentences.
import type { Direction, Literal, ParamKind } from '../../runtime/op/spec.js';
import type { Format } from '../../runtime/vocabulary/formats.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import type { DtypesByProduct } from '../model/op.js';

export const MAX_PARAMS = 256;

/** Rises when the readers come to make something else of the same files. */
export const READER_VERSION = 2;

/** An absent fact is one that the file does not state. */
export interface StatedParam {
  readonly name: string;
  /** Absent on a page whose prototype could not be read. */
  readonly kind?: ParamKind;
  readonly const?: boolean;
  readonly direction?: Direction;
  readonly optional?: boolean;
  readonly default?: Literal;
  readonly dtypes?: DtypesByProduct;
  readonly ranks?: readonly number[];
  readonly formats?: readonly Format[];
  /** Expressions, over the statement's own parameter names. */
  readonly shape?: string;
  readonly dtype?: string;
  readonly defaultShape?: string;
  readonly defaultDtype?: string;
  readonly sizes?: Sizes;
  /** The op writes it, and it may not have gaps. */
  readonly contiguous?: boolean;
}

/** Each axis is a name, an expression or `_`. */
export type Form = readonly string[];

export interface Sizes {
  readonly forms: readonly Form[];
  /** A string parameter that chooses among the forms, and the values that choose each. */
  readonly layout?: { readonly by: string; readonly values: readonly (readonly string[])[] };
}

/** Dtypes, `null` for an absent parameter, `x.dtype` for that of another column, or `any`. */
export type DtypeCell = readonly string[];

/** The combinations of dtypes that some parameters may have. A product with no rows is not limited. */
export interface DtypeRows {
  readonly params: readonly string[];
  readonly rows: Readonly<Partial<Record<Product, readonly (readonly DtypeCell[])[]>>>;
  readonly status?: number;
}

export interface StatedRule {
  /** A call of a shared check, over the statement's own parameter names. */
  readonly use: string;
  readonly status?: number;
}

/**
 * What a build makes of a declared op: the `public` function; an `inner` one, to which a handwritten function passes its
 * tensors on; or nothing that tells what the public function takes.
 */
export type Exposure = 'public' | 'inner' | 'excluded';

export interface Statement {
  readonly params: readonly StatedParam[];
  /** Whether each product that the file mentions has the op. */
  readonly products?: Readonly<Partial<Record<Product, boolean>>>;
  readonly deprecated?: string;
  readonly rules?: readonly StatedRule[];
  readonly dtypeRows?: DtypeRows;
  /** Only from an OpDef or msopgen's JSON, whose directions need no second opinion. */
  readonly exposure?: Exposure;
  /** The `READER_VERSION` that made it; absent for the first. */
  readonly reader?: number;
  /** What could not be read, without its place, so that moving a line changes nothing. */
  readonly unread?: readonly string[];
}

export type SourceKind = 'header' | 'page' | 'opdef';

/** Something that could not be read, in our own words. */
export interface Gap {
  readonly line: number;
  readonly message: string;
}

export interface Finding {
  readonly symbol: string;
  readonly source: SourceKind;
  readonly line: number;
  readonly statement: Statement;
  readonly gaps: readonly Gap[];
}

export interface Reading {
  readonly findings: readonly Finding[];
  /** Gaps that leave no op to mark. */
  readonly gaps: readonly Gap[];
}

export function hasPrototype(statement: Statement | undefined): statement is Statement {
  return statement !== undefined && statement.params.every(({ kind }) => kind);
}

export function isTensorKind(kind: ParamKind | undefined): boolean {
  return kind === 'tensor' || kind === 'tensors';
}

export function takesDtypes(kind: ParamKind | undefined): boolean {
  return isTensorKind(kind) || kind === 'scalar' || kind === 'scalars' || kind === 'dtype';
}

/** Rewrites the parameter names in an expression; `undefined` where one has no new name. */
export function renameIn(expression: string, names: ReadonlyMap<string, string | undefined>): string | undefined {
  let lost = false;
  const renamed = expression.replace(/(?<![.\w])[A-Za-z_]\w*(?![\w(])/g, (name) => {
    lost ||= names.has(name) && !names.get(name);
    return names.get(name) ?? name;
  });
  return lost ? undefined : renamed;
}
