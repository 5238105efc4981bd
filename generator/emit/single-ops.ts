// The typed wrappers of the single-op API, and their validation tests.
import type * as Morph from 'ts-morph';
import type { GeneratedFile } from './generated-file.js';
import { SPECS_INDEX } from './specs.js';
import { commentText, GENERATED_NOTICE, identifier } from '../source/text.js';
import { opSource } from './validation-tests.js';
import { wrap } from './wrap.js';
import { loadMorph, printStatements } from './wrappers.js';
import type { Model, SingleOp } from '../model/op.js';
import { fromOp } from '../model/per-op.js';
import { rememberFor } from '../support/cache.js';
import { singleOpTypes, type SingleOpTypes } from './single-op-signature.js';

const BINDINGS = 'node-cann/bindings';
const WRAPPERS = 'aclop/ops';

function docsOf({ op }: SingleOp): string {
  const products = op.products ? ` on ${op.products.join(', ') || 'no product'}` : '';
  const deprecated = op.deprecated === undefined ? [] : [`@deprecated ${commentText(op.deprecated)}`];
  return [commentText(op.summary), '', `The op type \`${op.symbol}\`${products}.`, ...deprecated].join('\n');
}

interface Wrapper extends SingleOpTypes {
  readonly exported: string;
  readonly docs: string;
  readonly initializer: string;
}

function wrapperOf(single: SingleOp): Wrapper {
  return fromOp('single-wrapper', single.op, (op) => {
    const outputCount = op.params.filter(({ direction }) => direction === 'out').length;
    const initializer = `bindSingleOp('${op.symbol}', ${outputCount}, $specs.${op.symbol})`;
    return { ...singleOpTypes(single), exported: op.name, docs: docsOf(single), initializer };
  });
}

function statementsOf(
  { StructureKind, VariableDeclarationKind }: typeof Morph,
  { args, wrapper, exported, docs, initializer }: Wrapper,
): Morph.StatementStructures[] {
  const name = identifier(exported);
  return [
    { kind: StructureKind.TypeAlias, leadingTrivia: (writer) => writer.blankLine(), ...args },
    {
      kind: StructureKind.VariableStatement,
      docs: [docs],
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, type: wrapper, initializer }],
    },
    { kind: StructureKind.ExportDeclaration, namedExports: [name === exported ? name : { name, alias: exported }] },
  ];
}

function printModule(path: string, wrappers: readonly Wrapper[]): string {
  const morph = loadMorph();
  const kind = morph.StructureKind.ImportDeclaration;
  const statements: Morph.StatementStructures[] = [
    { kind, moduleSpecifier: BINDINGS, namedImports: ['bindSingleOp'] },
    { kind, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true },
    { kind, moduleSpecifier: SPECS_INDEX, defaultImport: '$specs' },
    ...wrappers.flatMap((wrapper) => statementsOf(morph, wrapper)),
  ];
  return `// ${GENERATED_NOTICE}\n${wrap(printStatements(path, statements))}`;
}

function wrappers(singleOps: readonly SingleOp[]): GeneratedFile {
  const [path, all] = [`${WRAPPERS}.ts`, singleOps.map(wrapperOf)];
  return { path, text: rememberFor(path, all, () => printModule(path, all)) };
}

function tests(singleOps: readonly SingleOp[]): GeneratedFile {
  const text = `// ${GENERATED_NOTICE}
import { afterAll, describe, test } from 'vitest';
import { singleOpValidator } from 'node-cann/validation';
import * as ops from '../../${WRAPPERS}.js';

const validate = singleOpValidator({ afterAll, describe, test });
${singleOps.map(({ op }) => opSource(op)).join('')}`;
  return { path: `tests/${WRAPPERS}.test.ts`, text };
}

export function emitSingleOps({ singleOps = [] }: Model): GeneratedFile[] {
  return singleOps.length > 0 ? [wrappers(singleOps), tests(singleOps)] : [];
}
