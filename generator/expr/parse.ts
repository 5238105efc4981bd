import { parseExpressionAt, type Expression } from 'acorn';
import { messageOf } from '../../runtime/errors.js';

const MAX_EXPRESSION_LENGTH = 4000;

/** A fault at an offset into an expression's text. */
export class ExprError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** A fault of the text itself, whatever arguments its let or shared check is given. */
export class TextError extends ExprError {}

const FOREIGN_OPERATORS: Readonly<Record<string, string>> = { and: '&&', or: '||', not: '!', is: '===' };

function operatorAdvice(text: string): string {
  const [word] = /\b(and|or|not|is|in)\b/.exec(text.replace(/'[^']*'|"[^"]*"/g, '')) ?? [];
  if (word === 'in') return '; write x in list as list.includes(x)';
  return word ? `; write ${FOREIGN_OPERATORS[word]} for ${word}` : '';
}

/** Families and shared checks are expanded into many ops, so each text is parsed once. */
const parsed = new Map<string, Expression>();

/** `var` names a parameter in CANN but is reserved in JavaScript. The stand-in keeps every offset. */
export const VAR_STAND_IN = '$ar';

export function parseExpr(text: string): Expression {
  let node = parsed.get(text);
  if (node) return node;
  if (text.length > MAX_EXPRESSION_LENGTH) {
    throw new TextError(`an expression may have at most ${MAX_EXPRESSION_LENGTH} characters; split it with let`, 0);
  }
  try {
    const source = text.replace(/'[^']*'|"[^"]*"|\bvar\b/g, (match) => (match === 'var' ? VAR_STAND_IN : match));
    node = parseExpressionAt(source, 0, { ecmaVersion: 2022, preserveParens: true });
  } catch (thrown) {
    const offset = thrown instanceof SyntaxError && 'pos' in thrown ? Number(thrown.pos) : 0;
    const fault = messageOf(thrown).replace(/ \(\d+:\d+\)$/, '');
    throw new TextError(`cannot parse the expression: ${fault}${operatorAdvice(text)}`, offset);
  }
  const rest = text.slice(node.end).trim();
  if (rest)
    throw new TextError(`unexpected "${rest.slice(0, 20)}" after the expression${operatorAdvice(text)}`, node.end);
  parsed.set(text, node);
  return node;
}
