import { CONTRACT } from '../../runtime/op/contract.js';
import * as rules from '../../runtime/rules/index.js';
import type { GeneratedFile } from './generated-file.js';
import { quoted } from './text.js';

/** The statement by which wrappers have the installed runtime say whether it can run them. */
export function contractCheck(wrappers: readonly GeneratedFile[]): string {
  const named = new Set(wrappers.flatMap(({ text }) => text.match(/(?<=\$\.)\w+/g) ?? []));
  const functions = Object.keys(rules).filter((name) => named.has(name));
  // The cast lets the module compile in a project without @types/node.
  return `requireContract((import.meta as { url: string }).url, ${CONTRACT}, [${functions.sort().map(quoted).join(', ')}]);`;
}
