// For arithmetic and the rule functions: which operands would give a wanted result.
import { bits, dtypeCode, prod, sum, toComplex, toReal } from '../../runtime/rules/index.js';
import type { Dtype } from '../../runtime/vocabulary/dtypes.js';
import type { Expr } from '../expr/expr.js';
import type { Call } from './call.js';
import { attempt, FAILED } from './evaluate.js';
import type { Node } from './expressions.js';
import { DTYPE_CHOICES, filled } from './values.js';

export type Assignment = readonly [Expr, unknown];

/** Each option is a list of assignments to make together. */
type Options = Assignment[][];

/** Adding 0 turns -0 into 0. */
function either(...assignments: Assignment[]): Options {
  return assignments
    .filter(([, value]) => !Number.isNaN(value))
    .map(([expr, value]) => [[expr, typeof value === 'number' ? value + 0 : value]]);
}

export function invertArithmetic({ operator, left, right }: Node<'binary'>, value: number, call: Call): Options {
  const [a, b] = [left, right]
    .map((side) => attempt(side, call))
    .map((known) => (known === FAILED ? NaN : Number(known)));
  switch (operator) {
    case '+':
      return either([left, value - b], [right, value - a]);
    case '-':
      return either([left, value + b], [right, a - value]);
    case '*': {
      const exact = either([left, value / b], [right, value / a]);
      if (Number.isInteger(value / b) || Number.isInteger(value / a)) return exact;
      const rounded = either(
        [left, Math.ceil(value / b)],
        [right, Math.ceil(value / a)],
        [left, Math.floor(value / b)],
      );
      return [
        ...rounded,
        [
          [right, 1],
          [left, value],
        ],
        [
          [left, 1],
          [right, value],
        ],
        ...exact,
      ];
    }
    case '/':
      // The divisor can follow the dividend, and then has to be put back.
      return [
        [
          [left, value * b],
          [right, b],
        ],
        ...either([right, a / value]),
      ];
    case '%': {
      const below = a - (a % b) + value;
      if (value === 0) return either([left, below + b], [right, a], [right, 1], [left, below]);
      return [
        ...either([left, below], [left, below + b], [right, a + 1]),
        [
          [right, value + 1],
          [left, 2 * value + 1],
        ],
      ];
    }
    default:
      return either([left, Math.round(value ** (1 / b))], [right, Math.round(Math.log(value) / Math.log(a))]);
  }
}

/** The result is one of the arguments: makes all of them the value, or one of them. */
function pickOne(args: readonly Expr[], values: readonly unknown[], value: unknown): Options {
  const all = args.map((arg, at): Assignment =>
    arg.kind === 'spread' ? [arg.list, filled(value, (values[at] as unknown[]).length || 1)] : [arg, value],
  );
  const variable = all.filter(([arg]) => arg.kind !== 'literal');
  return variable.length > 1 ? [variable, ...either(...variable)] : [variable];
}

function invertListFunction(name: string, args: readonly Expr[], values: readonly unknown[], value: number[]): Options {
  const shape = values[0] as number[];
  const dim = values[1] as number;
  const size = value.at(dim);
  switch (name) {
    case 'withSize':
      if (value.length !== shape.length || size === undefined) return either([args[0], value]);
      return [
        [
          [args[0], value.with(Math.trunc(dim) || 0, shape.at(dim) ?? size)],
          [args[2], size],
        ],
        [[args[0], value]],
      ];
    case 'insertAxis':
      return size === undefined
        ? []
        : [
            [
              [args[0], value.toSpliced(dim, 1)],
              [args[2], size],
            ],
          ];
    case 'repeat':
      return [
        [
          [args[1], value.length],
          [args[0], value[0] ?? values[0]],
        ],
      ];
    case 'range':
      return either([args[0], value.length]);
    case 'reversed':
      return either([args[0], value.toReversed()]);
    default:
      return args[0].type === 'number[]' ? either([args[0], value]) : [];
  }
}

export function invertFunction({ name, args }: Node<'call'>, wanted: unknown, call: Call): Options {
  const values = args.map((arg) => attempt(arg, call));
  if (values.some((known) => known === FAILED || known === null || known === undefined)) return [];
  const [first] = args;
  const value = wanted as number;
  const dtypesWhere = (test: (dtype: Dtype) => boolean): Options =>
    DTYPE_CHOICES.filter(test).map((dtype) => [[first, dtype]]);
  switch (name) {
    case 'min':
    case 'max':
    case 'promote':
    case 'broadcast':
      return pickOne(args, values, wanted);
    case 'ceilDiv':
    case 'floorDiv':
      return either([first, value * (values[1] as number)], [args[1], Math.ceil((values[0] as number) / value)]);
    case 'sum':
    case 'prod': {
      const list = (values[0] as number[]).length > 0 ? (values[0] as number[]) : [0];
      const last = name === 'sum' ? value - sum(list.slice(0, -1)) : value / prod(list.slice(0, -1));
      const alone = filled<number>(name === 'sum' ? 0 : 1, list.length);
      return either([first, list.with(-1, last)], [first, alone.with(-1, value)], [first, alone.with(0, value)]);
    }
    case 'windowCount': {
      const [size, kernel, stride, padding, dilation] = values as number[];
      const room = size + 2 * padding - (value - 1) * stride;
      const needed = (value - 1) * stride + dilation * (kernel - 1) + 1 - 2 * padding;
      return either([args[1], Math.ceil((room - 1) / dilation) + 1], [first, needed]);
    }
    case 'bits':
      return dtypesWhere((dtype) => bits(dtype) === value);
    case 'dtypeCode':
      return dtypesWhere((dtype) => dtypeCode(dtype) === value);
    case 'dtypeFromCode':
      return either([first, dtypeCode(wanted as Dtype)]);
    case 'toReal':
      return either([first, wanted], [first, toComplex(wanted as Dtype)]);
    case 'toComplex':
      return either([first, toReal(wanted as Dtype)], [first, wanted]);
    case 'log2':
      return either([first, 2 ** value]);
    case 'sqrt':
      return either([first, value ** 2]);
    case 'fail':
      return [];
    default:
      if (Array.isArray(wanted)) return invertListFunction(name, args, values, wanted);
      // The rest round or normalise their first argument.
      return first && typeof values[0] === typeof wanted ? either([first, wanted]) : [];
  }
}
