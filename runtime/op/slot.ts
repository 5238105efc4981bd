import type { Layout } from '../tensor/layout.js';
import { formatForRank, FORMATS, type Format } from '../vocabulary/formats.js';
import { unstatedFormat } from './facts.js';
import type { Literal, ParamKind, ParamSpec, TensorInfo } from './spec.js';

/** From this rank on, a tensor's usual format is the same. */
const HIGH_RANK = 6;

/** One parameter, with all that a call needs of it worked out, and in one shape so that calls stay quick. */
export class Slot {
  readonly name: string;
  readonly kind: ParamKind;
  readonly optional: boolean;
  readonly isOutput: boolean;
  readonly isWritten: boolean;
  /** The op's results depend on what it holds. */
  readonly isRead: boolean;
  readonly isDynamic: boolean;
  /** The library ignores its strides. */
  readonly needsDense: boolean;
  /** The library takes it to begin where its storage does. */
  readonly needsStart: boolean;
  /** The library would write past the end of an `out` that is too small. */
  readonly needsRoom: boolean;
  /** A tensor that states no format is passed in the usual one for its rank. */
  readonly passesAsUsual: boolean;
  readonly fallback: Literal | bigint | null;
  /** Of the outputs allocated, newest first. A model calls each op with only a few shapes. */
  readonly recentLayouts: Layout[] = [];
  readonly #formats: readonly Format[];
  readonly #formatCodes: readonly number[];

  constructor(
    readonly symbol: string,
    readonly param: ParamSpec,
    /** In the op's parameters; negative for one that only the installed release has. */
    readonly index: number,
    /** The kind in the installed release's prototype. */
    declared: ParamKind = param.kind,
    /** The vendor's build generates a custom op's two phases, and those write every output densely. */
    isCustom = false,
  ) {
    // Of two equal strings, the one written in source code is far quicker to compare.
    const kind = (this.kind = declared === param.kind ? param.kind : declared);
    this.name = param.name;
    this.optional = param.optional ?? false;
    this.isOutput = param.direction === 'out';
    this.isWritten = this.isOutput || param.direction === 'inout';
    this.isRead = !this.isOutput && !param.writeOnly;
    this.isDynamic = param.dynamicShape ?? false;
    this.needsStart = (param.usedInPhase1 ?? false) || param.storage !== undefined;
    this.needsDense = (param.contiguous ?? false) || this.needsStart || (isCustom && this.isOutput);
    this.needsRoom = param.infer !== undefined && (this.isDynamic || (param.uncheckedShape ?? false));
    // The largest int64, a common default, has been rounded up on its way through a number.
    this.fallback = kind === 'int64' && param.default === 2 ** 63 ? 2n ** 63n - 1n : (param.default ?? null);
    this.#formats = Array.from({ length: HIGH_RANK + 1 }, (_, rank) => unstatedFormat(param, rank));
    this.#formatCodes = this.#formats.map((format) => FORMATS[format]);
    this.passesAsUsual = this.#formats.every((format, rank) => format === formatForRank(rank));
  }

  /** A tensor as rules see it, which is in the format that it is passed in. */
  infoOf(layout: Layout): TensorInfo {
    if (this.passesAsUsual || layout.statedFormat) return layout;
    const { shape, dtype, strides, rank } = layout;
    return { shape, dtype, format: this.#formats[Math.min(rank, HIGH_RANK)], strides };
  }

  formatCodeOf({ statedFormat, formatCode, rank }: Layout): number {
    return statedFormat !== undefined ? formatCode : this.#formatCodes[rank < HIGH_RANK ? rank : HIGH_RANK];
  }

  /** The storage shape that the library is told. */
  storageOf(layout: Layout): readonly number[] {
    const { storage } = this.param;
    if (storage === undefined || layout.isTiled) return layout.storage;
    return storage === 'shape' ? layout.shape : [layout.size];
  }

  /** Starts a message about the argument, or about one of its members. */
  label(member?: number): string {
    return `${this.symbol}: ${this.name}${member === undefined ? '' : `[${member}]`}`;
  }
}
