// A rule's message: text with values in it.
import type { Checker } from '../expr/checker.js';
import { sizeOf, walkWritten } from '../expr/known.js';
import { ExprError, parseExpr } from '../expr/parse.js';
import { printExpr } from '../expr/print.js';
import type { Names, Scope } from '../expr/scope.js';
import type { Expr } from '../expr/expr.js';
import type { Check } from './op.js';

type Message = Check['message'];

const MOST_VALUES_SHOWN = 4;

function nameParts(expr: Expr, each: Check['each'], names: Names): Message {
  const size = sizeOf(expr, names);
  if (size) return [size.origin.kind === 'literal' ? String(size.origin.value) : size.origin, `'s ${size.name}`];
  if (expr.kind !== 'local' || expr.name !== each?.item) return [printExpr(expr)];
  const list = each.list.kind === 'method' && each.list.name === 'filter' ? each.list.object : each.list;
  if (list.kind !== 'param' && list.kind !== 'member') return [printExpr(expr)];
  return [`${printExpr(list)}[`, { kind: 'local', name: each.index, type: 'number' }, ']'];
}

/** The arguments that the condition reads, with their values. */
function offendingValues(condition: Expr, each: Check['each'], names: Names): Message {
  const shown = new Map<string, Expr>();
  walkWritten(condition, (node) => {
    const size = sizeOf(node, names);
    if (size) shown.set(size.name, node);
    else if (node.kind === 'param' || (node.kind === 'local' && node.name === each?.item)) shown.set(node.name, node);
  });
  const parts = [...shown.values()]
    .slice(0, MOST_VALUES_SHOWN)
    .flatMap((expr, index) => [index === 0 ? ' (' : ', ', ...nameParts(expr, each, names), ' is ', expr]);
  return parts.length > 0 ? [...parts, ')'] : [];
}

/** A message that shows no value itself gets those that its condition reads. */
export function readMessage(
  text: string,
  checker: Checker,
  scope: Scope,
  { condition, each }: Pick<Check, 'condition' | 'each'>,
): Message {
  const parts: (string | Expr)[] = [];
  let showsValue = false;
  let end = 0;
  for (const match of text.matchAll(/\{\{|\}\}|\{([^{}]+)\}/g)) {
    parts.push(text.slice(end, match.index));
    end = match.index + match[0].length;
    if (match[1] === undefined) {
      parts.push(match[0][0]);
      continue;
    }
    const inner = { ...scope, offset: match.index + 1 };
    checker.placed(inner, () => {
      const node = parseExpr(match[1]);
      const named = node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'name';
      if (named && node.arguments.length !== 1) throw new ExprError('name takes 1 argument', node.start);
      const expr = checker.any(named ? node.arguments[0] : node, inner);
      showsValue ||= !named;
      parts.push(
        ...(named ? nameParts(expr, each, checker.names) : [expr.kind === 'literal' ? String(expr.value) : expr]),
      );
    });
  }
  parts.push(text.slice(end));
  return [...parts, ...(showsValue ? [] : offendingValues(condition, each, checker.names))].filter(
    (part) => part !== '',
  );
}
