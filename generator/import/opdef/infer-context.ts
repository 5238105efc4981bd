// What InferShape and InferDataType are given: inputs whose sizes and dtypes are expressions over the C names.
import { itemsOf, Native, operate, Pointer, UNKNOWN, type Cell, type Value } from './cpp/values.js';
import type { OpDeclaration, Port } from './declaration.js';
import { attributeName, portName } from './generated.js';
import { MAX_RANK, type Ranks } from './ranks.js';
import { dtypeOf } from './toolkit.js';

const LONGEST_TERM = 200;

const pointerTo = (value: Value): Pointer => new Pointer({ value });

/** A number or a dtype that is known only when the op is called. */
class Term extends Native {
  override readonly isSymbolic = true;

  constructor(
    readonly text: string,
    readonly traits: { readonly isSize?: boolean; readonly isDtype?: boolean; readonly isSum?: boolean } = {},
    /** Where it is a tensor's rank plus a constant. */
    readonly rank?: { readonly of: string; readonly plus: number; readonly ranks: Ranks },
  ) {
    super();
  }

  call(): undefined {
    return undefined;
  }

  override operate(operator: string, left: Value, right: Value): Value {
    if (this.rank && /^([=!<>]=|[<>])$/.test(operator) && [left, right].some((side) => typeof side === 'bigint')) {
      const { of, plus, ranks } = this.rank;
      const at = (side: Value, rank: number): Value => (side === this ? BigInt(rank + plus) : side);
      return ranks.decide(of, (rank) => operate(operator, at(left, rank), at(right, rank)) === true);
    }
    // Graphs mark an unknown size with a negative number, which no tensor has.
    if (left === this && this.traits.isSize && typeof right === 'bigint' && /^([=!<>]=|[<>])$/.test(operator)) {
      if (right < 0n || (right === 0n && /^(<|>=)$/.test(operator))) return /^(!=|>=?)$/.test(operator);
    }
    const [a, b] = [termOf(left), termOf(right)];
    if (!a || !b || !/^[-+*/]$/.test(operator) || a.text.length + b.text.length > LONGEST_TERM) return UNKNOWN;
    const isSize = operator !== '-' && a.traits.isSize && b.traits.isSize;
    const [first, second] = [a, b].map(({ text, traits }) => (traits.isSum ? `(${text})` : text));
    if (operator === '/') return new Term(`floorDiv(${a.text}, ${b.text})`, { isSize });
    if (operator === '*') return new Term(`${first} * ${second}`, { isSize });
    const plus = typeof right === 'bigint' ? Number(operator === '-' ? -right : right) : undefined;
    const rank = a.rank && plus !== undefined ? { ...a.rank, plus: a.rank.plus + plus } : undefined;
    return new Term(`${a.text} ${operator} ${second}`, { isSize, isSum: true }, rank);
  }
}

function termOf(value: Value | undefined): Term | undefined {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? new Term(String(value), { isSize: value >= 0n }) : undefined;
  return value instanceof Term && !value.traits.isDtype ? value : undefined;
}

/** Either some axes, or an input's shape with some sizes replaced; negative axes count from the end. */
interface ShapeState {
  readonly like?: string;
  readonly rank?: number;
  readonly sizes: ReadonlyMap<number, Value>;
}

export class Shape extends Native {
  /** `undefined` once it is not known. */
  constructor(
    private state: ShapeState | undefined,
    private readonly ranks: Ranks,
  ) {
    super();
  }

  private axis(index: Value | undefined): number | undefined {
    if (typeof index === 'bigint') return index >= 0n && index < MAX_RANK ? Number(index) : undefined;
    const rank = index instanceof Term ? index.rank : undefined;
    return rank && rank.of === this.state?.like && rank.plus < 0 ? rank.plus : undefined;
  }

  private size(axis: number | undefined): Value {
    const { like, sizes } = this.state ?? {};
    if (axis === undefined || !sizes) return UNKNOWN;
    // An axis counted from the other end may be this one.
    const mayBeReplaced = [...sizes.keys()].some((other) => other < 0 !== axis < 0);
    return mayBeReplaced
      ? UNKNOWN
      : (sizes.get(axis) ?? (like ? new Term(`${like}.shape[${axis}]`, { isSize: true }) : UNKNOWN));
  }

  private withRank(rank: Value): ShapeState | undefined {
    const { state } = this;
    if (rank instanceof Term && rank.rank) {
      const { of, plus } = rank.rank;
      return of === state?.like && plus === 0 ? state : this.withRank(BigInt(this.ranks.settle(of) + plus));
    }
    if (typeof rank !== 'bigint' || rank < 0n || rank > MAX_RANK) return undefined;
    return {
      rank: Number(rank),
      sizes: new Map(Array.from({ length: Number(rank) }, (_, axis) => [axis, this.size(axis)])),
    };
  }

  call(method: string, args: readonly Value[]): Value | undefined {
    const { state } = this;
    const [first = UNKNOWN, second = UNKNOWN] = args;
    switch (method) {
      case 'GetDimNum':
        if (state?.like)
          return new Term(`${state.like}.rank`, { isSize: true }, { of: state.like, plus: 0, ranks: this.ranks });
        return state?.rank === undefined ? UNKNOWN : BigInt(state.rank);
      case 'GetDim':
        return this.size(this.axis(first));
      case '[]':
        return new Pointer(sizeCell(this, first));
      case 'GetShapeSize':
        return state?.like && state.sizes.size === 0 ? new Term(`${state.like}.numel`, { isSize: true }) : UNKNOWN;
      case 'IsScalar':
        return UNKNOWN;
      case 'SetDimNum':
        this.state = this.withRank(first);
        return this;
      case 'SetDim': {
        // Setting an axis past the end lengthens a shape.
        const axis = this.axis(first);
        const rank = state?.rank === undefined ? undefined : Math.max(state.rank, (axis ?? 0) + 1);
        this.state =
          state && axis !== undefined ? { ...state, rank, sizes: new Map(state.sizes).set(axis, second) } : undefined;
        return this;
      }
      case 'AppendDim':
        return this.call('SetDim', [state?.rank === undefined ? UNKNOWN : BigInt(state.rank), first]);
      default:
        return undefined;
    }
  }

  override spoil(): void {
    this.state = undefined;
  }

  override copy(): Shape {
    return new Shape(this.state, this.ranks);
  }

  override assign(value: Value): void {
    const sizes = itemsOf(value);
    this.state =
      value instanceof Shape ? value.state : sizes && { rank: sizes.length, sizes: new Map(sizes.entries()) };
  }

  expression(): string | undefined {
    if (!this.state) return undefined;
    const { like, rank, sizes } = this.state;
    const axes = like ? [...sizes.keys()] : Array.from({ length: rank ?? 0 }, (_, axis) => axis);
    const texts = axes.map((axis) => termOf(sizes.get(axis))?.text);
    if (texts.some((text) => text === undefined || text.startsWith('-'))) return undefined;
    if (like) return axes.reduce((shape, axis, at) => `withSize(${shape}, ${axis}, ${texts[at]})`, `${like}.shape`);
    const copied = this.ranks
      .having(axes.length)
      .find((input) => texts.every((text, axis) => text === `${input}.shape[${axis}]`));
    if (copied) return `${copied}.shape`;
    // An output that was never set is empty too.
    return axes.length > 0 ? `[${texts.join(', ')}]` : undefined;
  }
}

/** `shape[index]`, which can be assigned to. */
function sizeCell(shape: Shape, index: Value): Cell {
  return {
    get value(): Value {
      return shape.call('GetDim', [index]) ?? UNKNOWN;
    },
    set value(size: Value) {
      shape.call('SetDim', [index, size]);
    },
  };
}

/** Answers each method from a function. */
class Facade extends Native {
  constructor(private readonly answer: (method: string, args: readonly Value[]) => Value | undefined) {
    super();
  }

  call(method: string, args: readonly Value[]): Value | undefined {
    return this.answer(method, args);
  }
}

export class InferContext extends Native {
  readonly shapes: Shape[];
  readonly dtypes: (string | undefined)[];
  private readonly inputs: readonly Port[];

  constructor(
    private readonly op: OpDeclaration,
    readonly ranks: Ranks,
  ) {
    super();
    this.inputs = op.ports.filter(({ isOutput }) => !isOutput);
    // After a list, the outputs' indices depend on its length.
    const outputs = op.ports.filter(({ isOutput }) => isOutput);
    const list = outputs.findIndex(({ need }) => need === 'dynamic');
    this.shapes = outputs
      .slice(0, list < 0 ? undefined : list)
      .map(() => new Shape({ rank: 0, sizes: new Map() }, ranks));
    this.dtypes = this.shapes.map(() => undefined);
  }

  /** Plain indices count the inputs that are present, so they hold only up to the first that may not be. */
  private inputName(method: string, index: Value): string | undefined {
    const port = typeof index === 'bigint' ? this.inputs[Number(index)] : undefined;
    const shifts =
      !/Required|Optional/.test(method) && this.inputs.slice(0, Number(index)).some(({ need }) => need !== 'required');
    return port?.need === 'required' && !port.hostKind && !shifts ? portName(port, this.op.ports) : undefined;
  }

  private attribute(index: Value | undefined): Value {
    const attribute = typeof index === 'bigint' ? this.op.attributes[Number(index)] : undefined;
    return pointerTo(attribute?.kind === 'int64' ? new Term(attributeName(attribute)) : UNKNOWN);
  }

  call(method: string, [index = UNKNOWN, value = UNKNOWN]: readonly Value[]): Value | undefined {
    const output = typeof index === 'bigint' ? Number(index) : undefined;
    if (/^Get\w*Input(Shape|DataType)$/.test(method)) {
      const name = output === undefined ? undefined : this.inputName(method, index);
      if (!name) return UNKNOWN;
      return method.endsWith('Shape')
        ? new Pointer({ value: new Shape({ like: name, sizes: new Map() }, this.ranks), isConst: true })
        : new Term(`${name}.dtype`, { isDtype: true });
    }
    if (method === 'GetAttrs')
      return pointerTo(
        new Facade((getter, [at]) => (/^Get(Int|AttrPointer)$/.test(getter) ? this.attribute(at) : UNKNOWN)),
      );
    if (method === 'GetOutputShape')
      return output === undefined ? undefined : pointerTo(this.shapes[output] ?? UNKNOWN);
    if (method === 'SetOutputDataType' && output !== undefined) {
      const text =
        value instanceof Term ? (value.traits.isDtype ? value.text : `dtypeFromCode(${value.text})`) : dtypeOf(value);
      if (output in this.dtypes) this.dtypes[output] = text ?? undefined;
      return 0n;
    }
    return method.startsWith('Get') ? UNKNOWN : undefined;
  }

  override spoil(): void {
    for (const shape of this.shapes) shape.spoil();
    this.dtypes.fill(undefined);
  }
}
