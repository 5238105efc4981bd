// Every call that is made of an op, with what its definition says must happen.
import type { ParamKind, ParamSpec } from '../runtime/op/spec.js';
import { DTYPE_NAMES, type Dtype } from '../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES } from '../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../runtime/vocabulary/products.js';
import type { Arguments, OpTests, ParamTests, RuleTest } from './op-tests.js';
import { isScalarValue, parseScalar, parseTensor, printTensor, type TensorSketch } from './sketch.js';

export interface Trial {
  readonly product: Product;
  readonly release: string | undefined;
  readonly call: Arguments;
}

/** A call that varies one fact of one parameter. */
export interface FactTrial extends Trial {
  readonly param: string;
  readonly isAllowed: boolean;
  readonly status: number;
  /** Words that the refusal of this very fact has. */
  readonly words: string;
}

const INVALID = 161002;
const HIGHEST_RANK_TRIED = 9;

function entryFor<T>(product: Product, byProducts: Readonly<Record<string, T>> = {}): T | undefined {
  return byProducts[Object.keys(byProducts).find((key) => key.split(' ').includes(product)) ?? 'all'];
}

function changeMembers(written: unknown, change: (member: unknown) => unknown): unknown {
  return Array.isArray(written) ? written.map(change) : change(written);
}

/** Absent where no such argument can be made. */
function withDtype(kind: ParamKind, written: unknown, dtype: Dtype): unknown {
  if (kind === 'dtype') return dtype;
  if (kind.startsWith('tensor'))
    return changeMembers(written, (text) => dtype + (text as string).slice((text as string).indexOf('[')));
  if (!isScalarValue({ dtype, value: 1 })) return undefined;
  return changeMembers(written, (text) => {
    const { value } = parseScalar(text);
    return `${dtype}(${isScalarValue({ dtype, value }) ? value : 1})`;
  });
}

function changeTensors(written: unknown, change: (tensor: TensorSketch) => Partial<TensorSketch>): unknown {
  return changeMembers(written, (text) => {
    const tensor = parseTensor(text);
    return printTensor({ ...tensor, layout: undefined, ...change(tensor) });
  });
}

export class Trials {
  readonly products: readonly Product[];
  readonly otherProducts: readonly Product[];

  constructor(
    private readonly tests: OpTests,
    private readonly params: readonly ParamSpec[],
  ) {
    this.products = PRODUCTS.filter((product) => entryFor(product, tests.products));
    this.otherProducts = PRODUCTS.filter((product) => !this.products.includes(product));
  }

  base(product: Product): Trial {
    const { valid, products, release } = this.tests;
    return { product, release, call: { ...valid, ...entryFor(product, products) } };
  }

  valid(): Trial[] {
    return this.products
      .filter((product) => !this.tests.guessedOn?.includes(product))
      .map((product) => this.base(product));
  }

  rule({ product = this.tests.product, release = this.tests.release, call }: RuleTest): Trial {
    return { product, release, call: { ...this.tests.valid, ...call } };
  }

  private *tested({ call }: Trial): Generator<[ParamSpec, ParamTests, written: unknown]> {
    for (const param of this.params) {
      if (!Object.hasOwn(this.tests.params, param.name)) continue;
      const facts = this.tests.params[param.name];
      const given = [call[param.name], this.tests.outputs?.[param.name], facts.sample];
      yield [param, facts, given.find((written) => [written ?? []].flat().length > 0)];
    }
  }

  *dtypes(product: Product): Generator<FactTrial> {
    const { release, call } = this.base(product);
    for (const [{ name, kind }, { dtypes }, written] of this.tested({ product, release, call })) {
      const allowed = entryFor(product, dtypes)?.split(' ');
      for (const dtype of allowed ? DTYPE_NAMES : []) {
        const changed = withDtype(kind, written, dtype);
        if (changed === undefined) continue;
        const isAllowed = allowed?.includes(dtype) === true;
        const words = ` is ${dtype}, which ${product} does not support`;
        yield { product, release, call: { ...call, [name]: changed }, param: name, isAllowed, status: INVALID, words };
      }
    }
  }

  /** The valid call with all its input tensors of one dtype moved to another, which is how most ops take it. */
  *sharedDtypes(product: Product): Generator<Trial> {
    const base = this.base(product);
    const tensors = this.params.filter(
      ({ name, kind }) => kind.startsWith('tensor') && [base.call[name] ?? []].flat().length > 0,
    );
    const dtypeOf = ({ name }: ParamSpec): Dtype => parseTensor([base.call[name]].flat()[0]).dtype;
    const alike = tensors.filter((param) => dtypeOf(param) === dtypeOf(tensors[0]));
    for (const dtype of alike.length > 1 ? DTYPE_NAMES : []) {
      const changes = alike.map(({ name, kind }) => [name, withDtype(kind, base.call[name], dtype)]);
      yield { ...base, call: { ...base.call, ...Object.fromEntries(changes) } };
    }
  }

  /** Null pointers, ranks and formats, which do not depend on the product. */
  *forms(product: Product): Generator<FactTrial> {
    const base = this.base(product);
    for (const [{ name }, { null: nullStatus, ranks, formats }, written] of this.tested(base)) {
      const trial = (value: unknown, isAllowed: boolean, words: string, status = INVALID): FactTrial => {
        return { ...base, call: { ...base.call, [name]: value }, param: name, isAllowed, status, words };
      };
      if (nullStatus) yield trial(null, false, ' must not be null', nullStatus);
      for (let rank = 0; ranks && rank <= HIGHEST_RANK_TRIED; rank++) {
        const reshape = ({ shape }: TensorSketch): Partial<TensorSketch> => ({
          shape: Array.from({ length: rank }, (_, axis) => Math.min(shape.at(axis - rank) ?? 1, 64)),
        });
        yield trial(changeTensors(written, reshape), ranks.includes(rank), ` has ${rank} axes, shape `);
      }
      for (const format of formats ? FORMAT_NAMES : []) {
        yield trial(
          changeTensors(written, () => ({ format })),
          formats?.includes(format) === true,
          ` has format ${format} (allowed`,
        );
      }
    }
  }
}
