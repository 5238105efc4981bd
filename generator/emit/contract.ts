import { CONTRACT } from '../../runtime/op/contract.js';
import * as rules from '../../runtime/rules/index.js';
import type { GeneratedFile } from './generated-file.js';
import { quoted } from './text.js';

/** The statement by which wrappers have the installed runtime say whether it can run them. */
export function contractCheck(wrappers: readonly GeneratedFile[], meta = 'import.meta'): string {
  const named = new Set(wrappers.flatMap(({ text }) => text.match(/(?<=\$\.)\w+/g) ?? []));
  const functions = Object.keys(rules).filter((name) => named.has(name));
  return `requireContract(${meta}.url, ${CONTRACT}, [${functions.sort().map(quoted).join(', ')}]);`;
}
