// Which parameters an op writes. `const` proves nothing and pages err, so names and positions have a say.
import type { Direction } from '../../runtime/op/spec.js';
import { isTensorKind, type StatedParam } from './statement.js';

const OUTPUT_NAME = /^(out|output|y|z|result)\d*(Optional)?$|(Out|Output|_out)(Optional)?$/;
const UPDATED_NAME = /(Ref|_ref)(Optional)?$/;

export interface Directions {
  readonly directions: readonly Direction[];
  /** Outputs that no file states, and whose names do not plainly say so. */
  readonly guessed: readonly string[];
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
  if ([...settled.values()].every((direction) => direction === 'in')) {
    const last = tensors.slice(1).findLast((param) => !param.const);
    if (last) settled.set(last, 'out');
  }
  const isGuess = (param: StatedParam): boolean =>
    settled.get(param) === 'out' && param.direction !== 'out' && !/out/i.test(param.name);
  return {
    directions: params.map((param) => settled.get(param) ?? 'in'),
    guessed: tensors.filter(isGuess).map(({ name }) => name),
  };
}
