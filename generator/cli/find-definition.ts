import type { Definitions } from '../model/load.js';
import type { Definition } from '../model/op.js';
import { UserError } from '../support/failure.js';
import { suggest } from '../support/suggest.js';

/** By its C name, or for a single op by its type. */
export function findDefinition(definitions: Definitions, symbol: string): Definition {
  const found = definitions.find(symbol);
  if (found) return found;
  // Its file may be there, but unreadable.
  definitions.assertSound();
  const hints = [
    suggest(symbol.startsWith('acl') ? symbol : `aclnn${symbol}`, definitions.symbols()),
    suggest(symbol, definitions.otherSymbols()),
  ];
  throw new UserError(`unknown op ${symbol}${hints.find((hint) => hint.includes('did you mean')) ?? ''}`);
}
