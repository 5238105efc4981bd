// From the Lezer parser's tree to the syntax that is evaluated.
import { createRequire } from 'node:module';
import type { SyntaxNode } from '@lezer/common';
import { lineFinder } from '../../read/lines.js';
import { disambiguate } from './disambiguate.js';
import type { Budget } from './limits.js';
import { childrenOf, Translator } from './translate.js';
import type { Code, Expression, Program, Table } from './syntax.js';

const STEPS_PER_ADVANCE = 10;
const NESTING = /^(Program|CompoundStatement|DeclarationList|FieldDeclarationList|LinkageSpecification|Template\w+)$/;

function parseTree(text: string, budget: Budget): SyntaxNode {
  // Loaded here, so that no command pays for it until it meets an OpDef.
  const { parser } = createRequire(import.meta.url)('@lezer/cpp') as typeof import('@lezer/cpp');
  const parse = parser.startParse(text);
  for (;;) {
    budget.spend(STEPS_PER_ADVANCE);
    const tree = parse.advance();
    if (tree) return tree.topNode;
  }
}

class Collector {
  readonly program: Program = { variables: new Map(), functions: new Map(), classes: new Map(), aliases: new Map() };

  constructor(private readonly translator: Translator) {}

  private add<T>(table: Table<T>, path: readonly string[], node: SyntaxNode, item: T): void {
    const name = path.at(-1) ?? '';
    const entries = table.get(name) ?? [];
    entries.push({ scope: path.slice(0, -1), line: this.translator.lineOf(node), item });
    table.set(name, entries);
  }

  visit(node: SyntaxNode, scope: readonly string[]): void {
    const { translator, program } = this;
    const children = childrenOf(node);
    const named = children.find(({ name }) => /^(Scoped\w*|Type)?Identifier$/.test(name));
    const inner = [...scope, ...(named ? translator.path(named) : [])];
    if (NESTING.test(node.name) || node.type.isError) {
      for (const child of children) this.visit(child, scope);
    } else if (node.name === 'NamespaceDefinition') {
      for (const child of children) this.visit(child, inner);
    } else if (/^(Class|Struct)Specifier$/.test(node.name)) {
      this.visitClass(node, inner);
    } else if (node.name === 'EnumSpecifier') {
      this.visitEnum(node, inner);
    } else if (node.name === 'FunctionDefinition') {
      let code: Code | undefined;
      const path = [...scope, ...translator.functionPath(node)];
      this.add(program.functions, path, node, () => (code ??= translator.code(node)));
    } else if (node.name === 'AliasDeclaration') {
      this.add(program.aliases, inner, node, translator.type(node.getChild('TypeDescriptor')));
    } else if (/^((Field)?Declaration|TypeDefinition)$/.test(node.name)) {
      for (const child of children) if (child.name.endsWith('Specifier')) this.visit(child, scope);
      for (const variable of translator.variables(node)) {
        const path = [...scope, ...variable.names];
        if (node.name === 'TypeDefinition') this.add(program.aliases, path, node, variable.type);
        else this.add(program.variables, path, node, variable);
      }
    }
  }

  private visitClass(node: SyntaxNode, path: readonly string[]): void {
    const body = node.getChild('FieldDeclarationList');
    if (!body) return;
    const bases = childrenOf(node.getChild('BaseClassClause')).map((base) => this.translator.type(base).name);
    const fields = body
      .getChildren('FieldDeclaration')
      .flatMap((field) => (field.getChild('static') ? [] : this.translator.variables(field)));
    this.add(this.program.classes, path, node, { bases, fields });
    this.visit(body, path);
  }

  private visitEnum(node: SyntaxNode, path: readonly string[]): void {
    const line = this.translator.lineOf(node);
    let [start, offset]: [Expression, bigint] = [{ kind: 'literal', value: 0n, line }, 0n];
    for (const member of node.getChild('EnumeratorList')?.getChildren('Enumerator') ?? []) {
      const [name, given] = [childrenOf(member)[0], childrenOf(member).at(1)];
      if (given) [start, offset] = [this.translator.expression(given), 0n];
      const right: Expression = { kind: 'literal', value: offset++, line };
      const names = this.translator.path(name);
      this.add(this.program.variables, [...path, ...names], member, {
        names,
        line,
        type: { name: 'auto', args: [] },
        isReference: false,
        isConst: true,
        value: { kind: 'binary', operator: '+', left: start, right, line },
      });
    }
  }
}

/** The text must be preprocessed. */
export function parseProgram(source: string, budget: Budget): Program {
  const text = disambiguate(source);
  const collector = new Collector(new Translator(text, lineFinder(text)));
  collector.visit(parseTree(text, budget), []);
  return collector.program;
}
