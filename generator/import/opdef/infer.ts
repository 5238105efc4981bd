// Outputs' shapes and dtypes from an op's InferShape and InferDataType, where every way through them agrees.
import { Interpreter, type Toolkit } from './cpp/interpreter.js';
import { explore, Unreadable, type Budget, type Choose } from './cpp/limits.js';
import type { Program } from './cpp/syntax.js';
import { listOf, Native, Pointer, UNKNOWN, type Value } from './cpp/values.js';
import type { Inferred, OpDeclaration } from './declaration.js';
import { InferContext, Shape } from './infer-context.js';
import { Ranks } from './ranks.js';
import { INFERENCE, SUCCESS, toolkitConstant } from './toolkit.js';

const MAX_PATHS = 200;

/** Finds the function that was registered under `InferShape` or `InferDataType`. */
export type Registered = (method: string, toolkit: Toolkit, choose: Choose) => Value | undefined;

class Registry extends Native {
  readonly functions = new Map<string, Value>();

  call(method: string, args: readonly Value[]): Value {
    this.functions.set(method, args[0] ?? UNKNOWN);
    return this;
  }
}

/** What `IMPL_OP_INFERSHAPE` registers in a program. */
export function registeredIn(program: Program, name: string, budget: Budget): Registered {
  return (method, toolkit, choose) => {
    const registry = new Interpreter(program, toolkit, choose, budget).global([INFERENCE + name])?.value;
    return registry instanceof Registry ? registry.functions.get(method) : undefined;
  };
}

/** The vendor's shared function for elementwise ops. */
function likeFirstInput(context: InferContext): Value {
  const input = context.call('GetInputShape', [0n]);
  context.shapes.at(0)?.assign(input instanceof Pointer ? input.target.value : UNKNOWN);
  return SUCCESS;
}

function toolkitFor(context: InferContext): Toolkit {
  return {
    constant: (name) =>
      name === 'InferShape4Elewise' ? () => ({ value: likeFirstInput(context) }) : toolkitConstant(name),
    call(name, args) {
      if (name === 'InferenceRegistry') return new Registry();
      if (/^IsUnknown(Rank|Shape)$/.test(name)) return false;
      if (name !== 'Shape') return undefined;
      const shape = new Shape({ rank: 0, sizes: new Map() }, context.ranks);
      if (args.length > 0) shape.assign(args.length === 1 && typeof args[0] !== 'bigint' ? args[0] : listOf(args));
      return shape;
    },
    unread: () => context.spoil(),
  };
}

function agreed(op: OpDeclaration, method: string, registered: Registered): (string | undefined)[] {
  try {
    const { paths, cutAt } = explore(MAX_PATHS, (choose) => {
      const context = new InferContext(op, new Ranks(choose));
      const infer = registered(method, toolkitFor(context), choose);
      const status = typeof infer === 'function' ? infer([{ value: new Pointer({ value: context }) }], 0).value : -1n;
      if (typeof status === 'bigint' && status !== SUCCESS) return undefined;
      return method === 'InferShape' ? context.shapes.map((shape) => shape.expression()) : context.dtypes;
    });
    const answers = cutAt === undefined ? paths.flatMap(({ result }) => (result ? [result] : [])) : [];
    return (answers.at(0) ?? []).map((text, index) =>
      answers.every((other) => other[index] === text) ? text : undefined,
    );
  } catch (thrown) {
    // Callers then pass the outputs, as they do where there is no such function.
    if (thrown instanceof Unreadable || thrown instanceof RangeError) return [];
    throw thrown;
  }
}

export function inferOutputs(op: OpDeclaration, registered: Registered): Inferred[] {
  const [shapes, dtypes] = ['InferShape', 'InferDataType'].map((method) => agreed(op, method, registered));
  return op.ports
    .filter(({ isOutput }) => isOutput)
    .map((_, index) => ({ shape: shapes[index], dtype: dtypes[index] }));
}
