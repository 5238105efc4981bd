// The grammar is made for editors, and groups some operators wrongly (`*a = b`, `(int)a + b`), so they are regrouped.
import type { Expression } from './syntax.js';

export type Piece =
  | { readonly operand: Expression }
  | { readonly prefix: (operand: Expression) => Expression }
  /** `middle` is what stands between `?` and `:`. */
  | { readonly infix: string; readonly middle?: Expression };

const LEVELS = [',', '? = += -= *= /= %= &= |= ^= <<= >>=', '||', '&&', '|', '^', '&', '== !=', '< > <= >=']
  .concat('<< >>', '+ -', '* / %')
  .map((level) => level.split(' '));
const RIGHT_TO_LEFT = 1;

export function regroup(pieces: readonly Piece[], line: number): Expression {
  let at = 0;
  const unary = (): Expression => {
    const piece = pieces.at(at++);
    if (!piece || 'infix' in piece) return { kind: 'other', line };
    return 'prefix' in piece ? piece.prefix(unary()) : piece.operand;
  };
  const from = (lowest: number): Expression => {
    let left = unary();
    for (let piece = pieces.at(at); piece && 'infix' in piece; piece = pieces.at(at)) {
      const { infix: operator, middle } = piece;
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < lowest) break;
      at++;
      const right = from(level === RIGHT_TO_LEFT ? level : level + 1);
      left = middle
        ? { kind: 'choice', test: left, yes: middle, no: right, line }
        : { kind: 'binary', operator, left, right, line };
    }
    return left;
  };
  const whole = from(0);
  return at === pieces.length ? whole : { kind: 'other', line };
}
