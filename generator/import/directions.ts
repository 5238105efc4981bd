// Which parameters an op writes. `const` proves nothing and pages err, so names and positions have a say.
import type { Direction } from '../../runtime/op/spec.js';
import { isTensorKind, type StatedParam } from './statement.js';

const OUTPUT_NAME = /^(out|output|y|z|result)\d*(Optional)?$|(Out|Output|_out)(Optional)?$/;
const UPDATED_NAME = /(Ref|_ref)(Optional)?$/;

export interface Directions {
  readonly directions: readonly Direction[];
  /** Tensors whose direction no file states and no name plainly gives, or on which the two disagree. */
  readonly guessed: readonly string[];
}

/** The tensors after the last parameter of another kind, which is where generated headers have their outputs. */
function afterAttributes(params: readonly StatedParam[]): readonly StatedParam[] {
  const last = params.findLastIndex(({ kind }) => kind && !isTensorKind(kind));
  return params.slice(0, Math.max(last, 0)).some(({ kind }) => isTensorKind(kind)) ? params.slice(last + 1) : [];
}

function isPlainOutput({ name }: StatedParam): boolean {
  return /(^o|O|_o)ut(put)?\d*(Optional)?$/.test(name) && !/^(grad_?|d)Out(put)?$/i.test(name);
}

export function settleDirections(symbol: string, params: readonly StatedParam[]): Directions {
  const tensors = params.filter(({ kind }) => isTensorKind(kind));
  const settled = new Map<StatedParam, Direction>();
  const isInplace = symbol.includes('Inplace');
  const hasOutput = tensors.some(({ direction }) => direction === 'out');
  // Outputs come after the input tensors, so the walk goes backwards until it meets one of those.
  let isTrailing = true;
  for (const param of tensors.toReversed()) {
    const { name, direction: stated } = param;
    const isFirst = param === tensors[0];
    const mayBeOutput = isTrailing && !isInplace && (!isFirst || tensors.length === 1);
    const [isNamedOutput, isWritable] = [OUTPUT_NAME.test(name), !param.const];
    let direction: Direction = stated ?? 'in';
    if (UPDATED_NAME.test(name) || (isInplace && isFirst) || (isWritable && /^running[A-Z]/.test(name))) {
      direction = 'inout';
    } else if (stated === 'inout' && !isWritable && hasOutput) {
      direction = isNamedOutput ? 'out' : 'in';
    } else if (
      mayBeOutput &&
      (stated === 'in' ? isNamedOutput && isWritable : !stated && (isNamedOutput || isWritable))
    ) {
      // A const `y` or `gradOut` before another output is an input.
      const isOperand =
        !isWritable && /^([yz]\d*|grad_?Out(put)?)$/i.test(name) && [...settled.values()].includes('out');
      direction = isOperand ? 'in' : 'out';
    }
    isTrailing &&= direction === 'out';
    settled.set(param, direction);
  }
  const hasNoOutput = (): boolean => ![...settled.values()].includes('out');
  const tail = afterAttributes(params);
  // The walk stops short at a const output with an ordinary name. But what follows an output is one too.
  const closing =
    tail.length > 0 || !hasNoOutput()
      ? tail
      : params.slice(params.findLastIndex(({ kind }) => !isTensorKind(kind)) + 1);
  const first = closing.findIndex((param) => param !== tensors[0] && !param.direction && isPlainOutput(param));
  for (const param of first < 0 || isInplace ? [] : closing.slice(first)) {
    if (!param.direction && settled.get(param) === 'in') settled.set(param, 'out');
  }
  if ([...settled.values()].every((direction) => direction === 'in')) {
    const last = tensors.slice(1).findLast((param) => !param.const) ?? tail.findLast((param) => !param.direction);
    if (last) settled.set(last, 'out');
  }
  const constTellsNothing = !tensors.some((param) => settled.get(param) === 'out' && !param.const);
  const isGuess = (param: StatedParam): boolean => {
    const direction = settled.get(param);
    if (direction === 'out') return param.direction !== 'out' && !/out/i.test(param.name);
    // The name of an in-place op does not say which input it updates.
    if (direction === 'inout' && param.direction === 'in')
      return param.const === true && !UPDATED_NAME.test(param.name);
    if (direction === 'inout' || param.direction === 'inout') return direction === 'in';
    return tail.includes(param) && !isInplace && constTellsNothing && (!param.direction || isPlainOutput(param));
  };
  return {
    directions: params.map((param) => settled.get(param) ?? 'in'),
    guessed: tensors.filter(isGuess).map(({ name }) => name),
  };
}
