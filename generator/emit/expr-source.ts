// Expressions as code that is both JavaScript and strict TypeScript. `$` is the runtime's rule functions.
import { printWith, type Dialect } from '../expr/print.js';
import type { Expr } from '../expr/expr.js';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in Infinity instanceof interface let NaN new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function identifierFor(name: string): string {
  return RESERVED.has(name) ? `${name}$` : name;
}

/** Any text as a string literal. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"');
  return `'${escaped.replace(/['\u2028\u2029]/g, (mark) => (mark === "'" ? "\\'" : `\\u${mark.charCodeAt(0).toString(16)}`))}'`;
}

function tensorMember(tensor: string, name: string): string | undefined {
  if (name === 'rank') return `${tensor}.shape.length`;
  if (name === 'empty') return `$.has(${tensor}.shape, 0)`;
  return ['numel', 'strides', 'contiguous'].includes(name) ? `$.${name}(${tensor})` : undefined;
}

// Equality and null tests are calls: written out, TypeScript would narrow on them and reject later rules as dead code.
const code: Dialect = (expr, print) => {
  switch (expr.kind) {
    case 'literal':
      return typeof expr.value === 'string' ? quote(expr.value) : undefined;
    case 'param':
      return identifierFor(expr.name);
    case 'product':
      return 'this.product';
    case 'member': {
      if (expr.object.type !== 'tensor') return undefined;
      return tensorMember(
        expr.object.kind === 'conditional' ? `(${print(expr.object)})` : print(expr.object),
        expr.name,
      );
    }
    case 'index':
      return `$.${expr.type === 'number' ? 'at' : 'item'}(${print(expr.object)}, ${print(expr.index)})`;
    case 'binary':
      if (expr.operator !== '===' && expr.operator !== '!==') return undefined;
      return `${expr.operator === '!==' ? '!' : ''}$.same(${print(expr.left)}, ${print(expr.right)})`;
    case 'unary':
      return expr.operand.kind === 'binary' && expr.operand.operator === '===' ? `!${print(expr.operand)}` : undefined;
    case 'call':
      return `$.${expr.name}(${expr.args.map(print).join(', ')})`;
    case 'method':
      if (expr.object.type === 'string' || (expr.name !== 'includes' && expr.name !== 'indexOf')) return undefined;
      return `$.${expr.name === 'includes' ? 'has' : 'indexOf'}(${print(expr.object)}, ${print(expr.args[0])})`;
    default:
      return undefined;
  }
};

export function exprSource(expr: Expr): string {
  return printWith(code, expr);
}
