// The text of a starting definition, with comments that show what to fill in.
import { FORMAT_VERSION } from '../definition/schema.js';
import type { OpData } from '../definition/schema.js';
import { asMapping } from './merge/keys.js';
import { pairsText, pairText } from './merge/yaml-text.js';

const PLACEHOLDER: OpData['params'] = {
  self: { type: 'tensor', dtypes: 'floats' },
  out: { type: 'tensor', direction: 'out', shape: 'self.shape', dtype: 'self.dtype' },
};

/** `found` is what a header said of the op, if one was given. */
export function starterText(symbol: string, found: OpData | undefined): string {
  const params = Object.entries(found?.params ?? PLACEHOLDER ?? {});
  const input =
    params.find(([, param]) => asMapping(param).type === 'tensor' && asMapping(param).direction !== 'out')?.[0] ??
    'self';
  const paramLines = params.map(([name, param]) => {
    const { direction, shape, type } = asMapping(param);
    const hint = `  # Callers must pass ${name} until it has a shape and a dtype, as in shape: ${input}.shape, dtype: ${input}.dtype\n`;
    return (direction === 'out' && type === 'tensor' && !shape ? hint : '') + pairText(name, param, '  ');
  });
  return [
    pairsText({ format: FORMAT_VERSION, op: symbol }, ''),
    '# summary: One line on what the op does.\n',
    found?.products ? pairText('products', found.products, '') : '# products: [atlas-a2, atlas-a3]\n',
    found
      ? '# The C parameters in order, without workspaceSize and executor. Check each direction: const does not tell it.\n'
      : '# Replace these with the C parameters in order, without workspaceSize and executor.\n',
    '# A parameter can also have dtypes: [float16, float32], rank: 1..4, optional: true or default: 0.\n',
    params.length > 0 ? `params:\n${paramLines.join('')}` : 'params: {}\n',
    '# What the library refuses, in the order in which it checks. Each rule gets a generated test.\n',
    found?.rules
      ? pairText('rules', found.rules, '')
      : `# rules:\n#   - use: notEmpty(${input})\n#   - require: ${input}.rank >= 2\n#     message: ${input} must be a matrix or a batch of matrices\n`,
    found?.unread ? pairText('unread', found.unread, '') : '',
  ].join('');
}
