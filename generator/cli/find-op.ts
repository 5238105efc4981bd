import type { Definitions } from '../model/load.js';
import type { Op } from '../model/op.js';
import { UserError } from '../support/failure.js';
import { suggest } from '../support/suggest.js';

export function findOp(definitions: Definitions, symbol: string): Op {
  const op = definitions.op(symbol);
  if (op) return op;
  // Its file may be there, but unreadable.
  definitions.assertSound();
  const meant = symbol.startsWith('acl') ? symbol : `aclnn${symbol}`;
  const hint = suggest(meant, definitions.symbols());
  throw new UserError(`unknown op ${symbol}${hint.includes('did you mean') ? hint : ''}`);
}
