// The typed TypeScript wrappers: a module for each category, and an index.
import { createRequire } from 'node:module';
import type * as Morph from 'ts-morph';
import type { Helper } from '../model/helper.js';
import type { Model, Op } from '../model/op.js';
import { contractCheck } from './contract.js';
import { docComment } from './doc-comment.js';
import type { GeneratedFile } from './generated-file.js';
import { helperDoc, HELPERS_FILE, helperSignature, helperSpecSource } from './helper-wrappers.js';
import { opsByCategory } from '../model/op-facts.js';
import { signature } from './signature.js';
import { SPECS_INDEX } from './specs.js';
import { GENERATED_NOTICE, identifier } from './text.js';
import { wrap, wrapWords } from './wrap.js';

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

function exportOf(
  { StructureKind, VariableDeclarationKind }: typeof Morph,
  printed: Printed,
  exported: string,
  doc: readonly string[],
  type: string,
  call: string,
): Morph.StatementStructures[] {
  const name = identifier(exported);
  const lines = doc.flatMap((line) => wrapWords(line, ' * '));
  const statement: Morph.VariableStatementStructure = {
    kind: StructureKind.VariableStatement,
    leadingTrivia: `\n/**${printed.mark(`\n${lines.join('\n')}\n `)}*/\n`,
    isExported: name === exported,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type: printed.mark(type), initializer: printed.mark(`/* @__PURE__ */ ${call}`) }],
  };
  if (name === exported) return [statement];
  return [statement, { kind: StructureKind.ExportDeclaration, namedExports: [{ name, alias: exported }] }];
}

function wrapperOf(morph: typeof Morph, op: Op, printed: Printed): Morph.StatementStructures[] {
  const { type, alias } = signature(op);
  const call = `bind('${op.symbol}', $specs.${op.symbol})`;
  const statements = exportOf(morph, printed, op.name, docComment(op), type, call);
  if (alias)
    statements.push({
      kind: morph.StructureKind.TypeAlias,
      name: alias.name,
      typeParameters: ['Out'],
      type: printed.mark(alias.type),
    });
  return statements;
}

function helperWrapperOf(morph: typeof Morph, helper: Helper, printed: Printed): Morph.StatementStructures[] {
  const call = `bindHelper('${helper.symbol}', ${helperSpecSource(helper)})`;
  return exportOf(morph, printed, helper.name, helperDoc(helper), helperSignature(helper), call);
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
    const text = `// ${GENERATED_NOTICE}\n${wrap(printed.fillIn(file.getFullText()))}`;
    project.removeSourceFile(file);
    return { path, text };
  };

  const modules = opsByCategory(model).map(([name, ops]) => ({
    name,
    imports: ['bind'],
    wrappers: ops.flatMap((op) => wrapperOf(morph, op, printed)),
  }));
  const helpers = model.helpers.flatMap((helper) => helperWrapperOf(morph, helper, printed));
  if (helpers.length > 0) modules.push({ name: HELPERS_FILE, imports: ['bindHelper'], wrappers: helpers });
  const exports = modules.map(({ name }): Morph.ExportDeclarationStructure => {
    return { kind: ExportDeclaration, moduleSpecifier: `./${name}.js` };
  });
  const specs = { kind: ImportDeclaration, moduleSpecifier: SPECS_INDEX, defaultImport: '$specs' } as const;
  const files = modules.map(({ name, imports, wrappers }) =>
    print(name, [
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namedImports: imports },
      { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true },
      ...(name === HELPERS_FILE ? [] : [specs]),
      ...wrappers,
    ]),
  );
  const index = print('index', [
    { kind: ImportDeclaration, moduleSpecifier: BINDINGS, namedImports: ['requireContract'] },
    ...exports,
  ]);
  // The cast lets the module compile in a project without @types/node.
  const check = wrap(contractCheck('(import.meta as { url: string })'));
  return [...files, { ...index, text: `${index.text}\n${check}\n` }];
}
