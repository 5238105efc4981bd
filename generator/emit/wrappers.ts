// The typed TypeScript wrappers: a module for each category, and an index.
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type * as Morph from 'ts-morph';
import type { Helper } from '../model/helper.js';
import type { Model, Op } from '../model/op.js';
import { perOp } from '../model/per-op.js';
import { rememberFor } from '../support/cache.js';
import { contractCheck } from './contract.js';
import { docComment } from './doc-comment.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { helperDoc, HELPERS_FILE, helperSignature, helperSpecSource } from './helper-wrappers.js';
import { ENTRY_POINTS, opModules } from './op-modules.js';
import { signature } from './signature.js';
import { singleOpSignature } from './single-op-signature.js';
import { SPECS_INDEX } from './specs.js';
import { GENERATED_NOTICE, identifier } from '../source/text.js';
import { wrap, wrapWords } from './wrap.js';

const BINDINGS = 'node-cann/bindings';
const INDEX = 'ops/index.ts';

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

interface Wrapper {
  readonly exported: string;
  readonly comment: string;
  readonly type: string;
  readonly call: string;
  readonly alias?: { readonly name: string; readonly typeParameters?: string[]; readonly type: string };
}

/** All that a file holds. */
interface Module {
  /** From node-cann/bindings. */
  readonly imports: readonly string[];
  readonly importsSpecs?: boolean;
  readonly wrappers: readonly Wrapper[];
  /** The modules beside it that it exports again. */
  readonly gathers?: readonly string[];
}

function commentOf(doc: readonly string[]): string {
  return `\n${doc.flatMap((line) => wrapWords(line, ' * ')).join('\n')}\n `;
}

const PURE = '/* @__PURE__ */';

/** Binding a single op is not pure: it tells the untyped functions of its definition. */
function callOf({ kind, symbol, params }: Op): string {
  if (kind === 'op') return `${PURE} bind('${symbol}', $specs.${symbol})`;
  return `bindSingleOp('${symbol}', ${params.filter(({ direction }) => direction === 'out').length}, $specs.${symbol})`;
}

const wrapperOf = perOp('wrapper', (op): Wrapper => {
  const { type, alias } = (op.kind === 'op' ? signature : singleOpSignature)(op);
  return { exported: op.name, comment: commentOf(docComment(op)), type, call: callOf(op), alias };
});

function helperWrapperOf(helper: Helper): Wrapper {
  const call = `${PURE} bindHelper('${helper.symbol}', ${helperSpecSource(helper)})`;
  return { exported: helper.name, comment: commentOf(helperDoc(helper)), type: helperSignature(helper), call };
}

function statementsOf(
  { StructureKind, VariableDeclarationKind }: typeof Morph,
  { exported, comment, type, call, alias }: Wrapper,
): Morph.StatementStructures[] {
  const name = identifier(exported);
  const statements: Morph.StatementStructures[] = [
    {
      kind: StructureKind.VariableStatement,
      leadingTrivia: `\n/**${comment}*/\n`,
      isExported: name === exported,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, type, initializer: call }],
    },
  ];
  if (name !== exported) {
    statements.push({ kind: StructureKind.ExportDeclaration, namedExports: [{ name, alias: exported }] });
  }
  if (alias) statements.push({ kind: StructureKind.TypeAlias, typeParameters: ['Out'], ...alias });
  return statements;
}

function printStatements(path: string, statements: Morph.StatementStructures[]): string {
  const { Project, QuoteKind, IndentationText } = loadMorph();
  const manipulationSettings = { quoteKind: QuoteKind.Single, indentationText: IndentationText.TwoSpaces };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return project.createSourceFile(path, { statements }).getFullText();
}

function layOut(path: string, { imports, importsSpecs, wrappers, gathers = [] }: Module): string {
  const morph = loadMorph();
  const { ImportDeclaration: kind, ExportDeclaration } = morph.StructureKind;
  const types = { kind, moduleSpecifier: BINDINGS, namespaceImport: 'T', isTypeOnly: true } as const;
  const specs = { kind, moduleSpecifier: SPECS_INDEX, defaultImport: '$specs' } as const;
  return printStatements(path, [
    { kind, moduleSpecifier: BINDINGS, namedImports: [...imports] },
    ...(wrappers.length > 0 ? [types] : []),
    ...(importsSpecs ? [specs] : []),
    ...wrappers.flatMap((wrapper) => statementsOf(morph, wrapper)),
    ...gathers.map((name) => ({ kind: ExportDeclaration, moduleSpecifier: `./${name}.js` }) as const),
  ]);
}

/** The layout changes only with the names, so most edits need no ts-morph. */
function printModule(path: string, module: Module): string {
  const printed = new Printed();
  const wrappers = module.wrappers.map(({ exported, comment, type, call, alias }) => ({
    exported,
    comment: printed.mark(comment),
    type: printed.mark(type),
    call: printed.mark(call),
    alias: alias && { ...alias, type: printed.mark(alias.type) },
  }));
  const marked = { ...module, wrappers };
  const layout = rememberFor(path, marked, () => layOut(path, marked));
  return `// ${GENERATED_NOTICE}\n${wrap(printed.fillIn(layout))}`;
}

export function emitWrappers(model: Model): GeneratedFile[] {
  const files = opModules(model).map(({ path, ops }) => {
    const imports = [ENTRY_POINTS[ops[0].kind].bind];
    return fileFromOps(`${path}.ts`, ops, () =>
      printModule(`${path}.ts`, { imports, importsSpecs: true, wrappers: ops.map(wrapperOf) }),
    );
  });
  if (model.helpers.length > 0) {
    const path = `ops/${HELPERS_FILE}.ts`;
    files.push({
      path,
      text: printModule(path, { imports: ['bindHelper'], wrappers: model.helpers.map(helperWrapperOf) }),
    });
  }
  const gathers = files.flatMap(({ path }) => (path.startsWith('ops/') ? posix.basename(path, '.ts') : []));
  const index = printModule(INDEX, { imports: ['requireContract'], wrappers: [], gathers });
  // The cast lets the module compile in a project without @types/node.
  const check = wrap(contractCheck('(import.meta as { url: string })'));
  return [...files, { path: INDEX, text: `${index}\n${check}\n` }];
}
