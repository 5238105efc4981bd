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

/**
 * Text that is already printed. ts-morph lays a file out around markers, since it would otherwise scan and parse all of
 * it again, which takes several times as long as the rest of the work.
 */
class Printed {
  private readonly texts: string[] = [];

  mark(text: string): string {
    return `$printed${this.texts.push(text) - 1}$`;
  }

  fillIn(layout: string): string {
    return layout.replace(/\$printed(\d+)\$/g, (_, index: string) => this.texts[Number(index)]);
  }
}

function wrapperOf(
  { StructureKind, VariableDeclarationKind }: typeof Morph,
  op: Op,
  printed: Printed,
): Morph.StatementStructures[] {
  const name = identifier(op.name);
  const { type, alias } = signature(op);
  const doc = docComment(op).map((line) => ` * ${line}`.trimEnd());
  const statement: Morph.VariableStatementStructure = {
    kind: StructureKind.VariableStatement,
    leadingTrivia: `\n/**${printed.mark(`\n${doc.join('\n')}\n `)}*/\n`,
    isExported: name === op.name,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [
      {
        name,
        type: printed.mark(type),
        initializer: printed.mark(`/* @__PURE__ */ bind('${op.symbol}', (): T.OpSpec => (${specSource(op)}))`),
      },
    ],
  };
  const statements: Morph.StatementStructures[] = [statement];
  if (name !== op.name)
    statements.push({ kind: StructureKind.ExportDeclaration, namedExports: [{ name, alias: op.name }] });
  if (alias)
    statements.push({
      kind: StructureKind.TypeAlias,
      name: alias.name,
      typeParameters: ['Out'],
      type: printed.mark(alias.type),
    });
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
  const printed = new Printed();
  const print = (name: string, statements: Morph.StatementStructures[]): GeneratedFile => {
    const path = `ops/${name}.ts`;
    const file = project.createSourceFile(path, { statements });
    const text = `// ${GENERATED_NOTICE}\n${printed.fillIn(file.getFullText())}`;
    project.removeSourceFile(file);
    return { path, text };
  };

  const categories = opsByCategory(model);
  const modules = categories.map(([category, ops]) =>
    print(category, [
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namedImports: ['bind', { name: 'rules', alias: '$' }] },
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true },
      ...ops.flatMap((op) => wrapperOf(morph, op, printed)),
    ]),
  );
  const exports = categories.map(([category]): Morph.ExportDeclarationStructure => {
    return { kind: ExportDeclaration, moduleSpecifier: `./${category}.js` };
  });
  return [...modules, print('index', exports.length > 0 ? exports : [{ kind: ExportDeclaration }])];
}
