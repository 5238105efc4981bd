// The typed TypeScript wrappers: a module for each category, and an index.
import { createRequire } from 'node:module';
import type * as Morph from 'ts-morph';
import type { Model, Op } from '../model/op.js';
import { docComment } from './doc-comment.js';
import type { GeneratedFile } from './generated-file.js';
import { opsByCategory } from './op-facts.js';
import { signature } from './signature.js';
import { specSource } from './spec-source.js';
import { GENERATED_NOTICE, identifier } from './text.js';

const BINDINGS = 'node-cann/bindings';

/** It holds a whole compiler, which no other command should wait for. */
export function loadMorph(): typeof Morph {
  return createRequire(import.meta.url)('ts-morph') as typeof Morph;
}

function wrapperOf({ StructureKind, VariableDeclarationKind }: typeof Morph, op: Op): Morph.StatementStructures[] {
  const name = identifier(op.name);
  const { type, alias } = signature(op);
  const statement: Morph.VariableStatementStructure = {
    kind: StructureKind.VariableStatement,
    leadingTrivia: (writer) => writer.blankLine(),
    docs: [docComment(op).join('\n')],
    isExported: name === op.name,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [
      {
        name,
        type,
        initializer: `/* @__PURE__ */ bind('${op.symbol}', (): T.OpSpec => (${specSource(op)}))`,
      },
    ],
  };
  const statements: Morph.StatementStructures[] = [statement];
  if (name !== op.name)
    statements.push({ kind: StructureKind.ExportDeclaration, namedExports: [{ name, alias: op.name }] });
  if (alias)
    statements.push({ kind: StructureKind.TypeAlias, name: alias.name, typeParameters: ['Out'], type: alias.type });
  return statements;
}

export function emitWrappers(model: Model): GeneratedFile[] {
  const morph = loadMorph();
  const { ImportDeclaration, ExportDeclaration } = morph.StructureKind;
  const project = new morph.Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { quoteKind: morph.QuoteKind.Single, indentationText: morph.IndentationText.TwoSpaces },
  });
  const print = (name: string, statements: Morph.StatementStructures[]): GeneratedFile => {
    const path = `ops/${name}.ts`;
    const file = project.createSourceFile(path, { statements });
    const text = `// ${GENERATED_NOTICE}\n${file.getFullText()}`;
    project.removeSourceFile(file);
    return { path, text };
  };

  const categories = opsByCategory(model);
  const modules = categories.map(([category, ops]) =>
    print(category, [
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namedImports: ['bind', { name: 'rules', alias: '$' }] },
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true },
      ...ops.flatMap((op) => wrapperOf(morph, op)),
    ]),
  );
  const exports = categories.map(([category]): Morph.ExportDeclarationStructure => {
    return { kind: ExportDeclaration, moduleSpecifier: `./${category}.js` };
  });
  return [...modules, print('index', exports.length > 0 ? exports : [{ kind: ExportDeclaration }])];
}
