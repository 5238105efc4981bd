import { CONTRACT } from '../../runtime/op/contract.js';
import * as rules from '../../runtime/rules/index.js';
import { quoted } from '../source/text.js';

/** The statement by which wrappers have the installed runtime say whether it can run them. */
export function contractCheck(meta = 'import.meta'): string {
  return `requireContract(${meta}.url, ${CONTRACT}, [${Object.keys(rules).sort().map(quoted).join(', ')}]);`;
}
