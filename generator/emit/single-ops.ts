// The typed wrappers of the single-op API, and their validation tests.
import type * as Morph from 'ts-morph';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { SPECS_INDEX } from './specs.js';
import { commentText, GENERATED_NOTICE, identifier } from '../source/text.js';
import { opSource } from './validation-tests.js';
import { wrap } from './wrap.js';
import { loadMorph, printStatements } from './wrappers.js';
import type { Model, SingleOp } from '../model/op.js';
import { singleOpTypes } from './single-op-signature.js';

const BINDINGS = 'node-cann/bindings';
const WRAPPERS = 'aclop/ops';

function docsOf({ op }: SingleOp): string {
  const products = op.products ? ` on ${op.products.join(', ') || 'no product'}` : '';
  const deprecated = op.deprecated === undefined ? [] : [`@deprecated ${commentText(op.deprecated)}`];
  return [commentText(op.summary), '', `The op type \`${op.symbol}\`${products}.`, ...deprecated].join('\n');
}

function wrapperOf(
  { StructureKind, VariableDeclarationKind }: typeof Morph,
  single: SingleOp,
): Morph.StatementStructures[] {
  const { op } = single;
  const { args, wrapper } = singleOpTypes(single);
  const name = identifier(op.name);
  const outputCount = op.params.filter(({ direction }) => direction === 'out').length;
  const initializer = `bindSingleOp('${op.symbol}', ${outputCount}, $specs.${op.symbol})`;
  return [
    { kind: StructureKind.TypeAlias, leadingTrivia: (writer) => writer.blankLine(), ...args },
    {
      kind: StructureKind.VariableStatement,
      docs: [docsOf(single)],
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, type: wrapper, initializer }],
    },
    { kind: StructureKind.ExportDeclaration, namedExports: [name === op.name ? name : { name, alias: op.name }] },
  ];
}

function wrappers(singleOps: readonly SingleOp[]): string {
  const morph = loadMorph();
  const kind = morph.StructureKind.ImportDeclaration;
  const statements: Morph.StatementStructures[] = [
    { kind, moduleSpecifier: BINDINGS, namedImports: ['bindSingleOp'] },
    { kind, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true },
    { kind, moduleSpecifier: SPECS_INDEX, defaultImport: '$specs' },
    ...singleOps.flatMap((single) => wrapperOf(morph, single)),
  ];
  return `// ${GENERATED_NOTICE}\n${wrap(printStatements(`${WRAPPERS}.ts`, statements))}`;
}

function tests(singleOps: readonly SingleOp[]): string {
  return `// ${GENERATED_NOTICE}
import { afterAll, describe, test } from 'vitest';
import { singleOpValidator } from 'node-cann/validation';
import * as ops from '../../${WRAPPERS}.js';

const validate = singleOpValidator({ afterAll, describe, test });
${singleOps.map(({ op }) => opSource(op)).join('')}`;
}

export function emitSingleOps({ singleOps = [] }: Model): GeneratedFile[] {
  if (singleOps.length === 0) return [];
  const ops = singleOps.map(({ op }) => op);
  return [
    fileFromOps(`${WRAPPERS}.ts`, ops, () => wrappers(singleOps)),
    fileFromOps(`tests/${WRAPPERS}.test.ts`, ops, () => tests(singleOps)),
  ];
}
