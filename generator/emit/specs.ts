// What the runtime reads: a module of facts and rules for each op, and an index that loads one on its first call. They
// are CommonJS, since `require` loads on demand without a promise, and a program's bundler can still follow it.
import type { Model, Op } from '../model/op.js';
import { perOp } from '../model/per-op.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { specSource } from '../source/spec-source.js';
import { GENERATED_NOTICE, quoted } from '../source/text.js';
import { repeatSource } from './repeat-source.js';
import { wrap } from './wrap.js';

/** From the folder of a module of wrappers. */
export const SPECS_INDEX = '../specs/index.cjs';

const INDEX_TYPES = `// ${GENERATED_NOTICE}
declare const specs: Readonly<Record<string, import('node-cann/bindings').SpecSource>>;
export = specs;
`;

const REPEAT_NOTE = '// Makes a call again, on new memory. It follows from the parameters alone.';

type Named = Pick<Op, 'symbol' | 'category'>;

const pathOf = ({ category, symbol }: Named): string => `${category}/${symbol}.cjs`;

function specModule(op: Op): string {
  const source = wrap(`module.exports = ${specSource(op)};`);
  const repeat = op.kind === 'aclop' ? undefined : repeatSource(op);
  const rest = repeat ? `\n${REPEAT_NOTE}\n${wrap(repeat)}\n` : '';
  return `// ${GENERATED_NOTICE}\n'use strict';\n\n${source}\n${rest}`;
}

const cachedModule = perOp('spec', specModule);

function specIndex(ops: readonly Named[]): GeneratedFile[] {
  const loaders = ops.map((op) => `  ${op.symbol}: () => require(${quoted(`./${pathOf(op)}`)}),\n`);
  return [
    { path: 'specs/index.cjs', text: `// ${GENERATED_NOTICE}\n${wrap(`module.exports = {\n${loaders.join('')}};\n`)}` },
    { path: 'specs/index.d.cts', text: INDEX_TYPES },
  ];
}

export function emitSpecs({ ops, singleOps }: Model): GeneratedFile[] {
  const all = [...ops, ...singleOps];
  return [...all.map((op) => fileFromOps(`specs/${pathOf(op)}`, [op], () => cachedModule(op))), ...specIndex(all)];
}
