// Translates the parser's nodes: types, declarations, statements and expressions.
import type { SyntaxNode } from '@lezer/common';
import { regroup, type Piece } from './operators.js';
import type { Case, Code, Expression, Statement, Type, Variable } from './syntax.js';

const PUNCTUATION = /^([(){}[\],<>]|::)$/;
const TYPE = /^(PrimitiveType|SizedTypeSpecifier|(Scoped)?TypeIdentifier|TemplateType|auto|Decltype|\w+Specifier)$/;
const NOT_A_TYPE = /^(ExplicitFunction|Virtual|LambdaCapture)Specifier$/;
const DECLARATOR = /Declarator$|Identifier$/;
const ESCAPES: Readonly<Partial<Record<string, string>>> = { n: '\n', t: '\t', '"': '"', "'": "'", '\\': '\\' };

export function childrenOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (!PUNCTUATION.test(child.name)) children.push(child);
  }
  return children;
}

function hasError(node: SyntaxNode): boolean {
  return childrenOf(node).some(({ type }) => type.isError);
}

function numberOf(spelling: string): bigint | number | undefined {
  const text = spelling.replaceAll("'", '').toLowerCase();
  const whole = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ul]*$/.exec(text)?.[1];
  if (whole) return BigInt.asIntN(64, BigInt(whole.replace(/^0(?=\d)/, '0o')));
  const value = Number(text.replace(/[fl]$/, ''));
  return Number.isNaN(value) ? undefined : value;
}

function stringOf(spelling: string): string | undefined {
  const parts = spelling.slice(1, -1).split(/\\(.)/);
  const decoded = parts.map((part, index) => (index % 2 ? ESCAPES[part] : part));
  return decoded.includes(undefined) ? undefined : decoded.join('');
}

export class Translator {
  constructor(
    private readonly source: string,
    private readonly lineAt: (offset: number) => number,
  ) {}

  lineOf(node: SyntaxNode): number {
    return this.lineAt(node.from);
  }

  private text(node: SyntaxNode): string {
    return this.source.slice(node.from, node.to);
  }

  /** The parts of a qualified name. */
  path(node: SyntaxNode): string[] {
    if (node.name === 'TemplateArgumentList') return [];
    return node.firstChild ? childrenOf(node).flatMap((child) => this.path(child)) : [this.text(node)];
  }

  private templateArgs(node: SyntaxNode): Type['args'] {
    const list = node.getChild('TemplateArgumentList');
    if (!list) return node.lastChild ? this.templateArgs(node.lastChild) : [];
    return childrenOf(list).map((arg) => (arg.name === 'TypeDescriptor' ? this.type(arg) : this.expression(arg)));
  }

  type(node: SyntaxNode | null | undefined): Type {
    if (!node) return { name: 'auto', args: [] };
    if (node.name === 'SizedTypeSpecifier') return { name: this.text(node).replace(/\s+/g, ' '), args: [] };
    if (node.name !== 'TypeDescriptor') return { name: this.path(node).at(-1) ?? '', args: this.templateArgs(node) };
    const isPointer = node.getChild('AbstractPointerDeclarator');
    return this.type(isPointer ? undefined : childrenOf(node).find(({ name }) => TYPE.test(name)));
  }

  /** What a declaration, a parameter or the head of a range loop declares. Prototypes declare nothing. */
  variables(node: SyntaxNode, end?: number): Variable[] {
    const children = childrenOf(node).slice(0, end);
    const at = children.findIndex(({ name }) => TYPE.test(name) && !NOT_A_TYPE.test(name));
    const plain: Variable = {
      names: [],
      line: this.lineOf(node),
      type: this.type(children[at]),
      isReference: false,
      isConst: children.some(({ name }) => /^const(expr)?$/.test(name)),
    };
    const variables: Variable[] = [];
    const takesValue = /^(Field|OptionalParameter)Declaration$/.test(node.name);
    for (const child of children.slice(at + 1)) {
      const last = takesValue ? variables.pop() : undefined;
      if (last) variables.push({ ...last, value: this.expression(child) });
      else if (DECLARATOR.test(child.name)) variables.push(...this.declarator(child, plain));
    }
    if (node.name.endsWith('ParameterDeclaration') && variables.length === 0) return [plain];
    const broken: Expression = { kind: 'other', line: plain.line };
    return hasError(node) ? variables.map((variable) => ({ ...variable, value: broken, args: undefined })) : variables;
  }

  private declarator(node: SyntaxNode | undefined, outer: Variable): Variable[] {
    if (!node) return [outer];
    const parts = childrenOf(node).filter(({ name }) => name !== 'const');
    const [inner, second] = [parts.at(0), parts.at(1)];
    switch (node.name.replace('Abstract', '')) {
      case 'InitDeclarator':
        if (hasError(node) || !second) return this.declarator(inner, { ...outer, value: this.other(node) });
        if (second.name === 'ArgumentList') return this.declarator(inner, { ...outer, args: this.all(second) });
        return this.declarator(inner, { ...outer, value: this.expression(second) });
      case 'PointerDeclarator':
        return this.declarator(inner, { ...outer, type: { name: '*', args: [] }, isConst: false });
      case 'ReferenceDeclarator':
        return this.declarator(inner, { ...outer, isReference: true });
      case 'ArrayDeclarator': {
        const args = second ? [outer.type, this.expression(second)] : [outer.type];
        return this.declarator(inner, { ...outer, type: { name: 'array', args } });
      }
      case 'StructuredBindingDeclarator':
        return [{ ...outer, names: this.path(node) }];
      case 'FunctionDeclarator': {
        // `vector<T> v(count, value)` parses as a prototype whose parameters are bare types.
        const params = childrenOf(second).map(childrenOf);
        if (params.length === 0 || params.some((param) => param.length !== 1)) return [];
        const args = params.map(([param]) => this.expression(param));
        return this.declarator(inner, { ...outer, args });
      }
      default:
        return [{ ...outer, names: this.path(node).slice(-1) }];
    }
  }

  private functionDeclarator(node: SyntaxNode): SyntaxNode | undefined {
    const inner = childrenOf(node).find(({ name }) => name.endsWith('Declarator'));
    return !inner || inner.name.endsWith('FunctionDeclarator') ? inner : this.functionDeclarator(inner);
  }

  functionPath(node: SyntaxNode): string[] {
    const name = this.functionDeclarator(node)?.firstChild;
    return name ? this.path(name) : [''];
  }

  /** Of a function or a lambda. */
  code(node: SyntaxNode): Code {
    const [line, body, children] = [this.lineOf(node), node.getChild('CompoundStatement'), childrenOf(node)];
    const params = childrenOf(this.functionDeclarator(node)?.getChild('ParameterList'));
    const plain = { names: [], line, type: this.type(undefined), isReference: false, isConst: false };
    const result = children.find(({ name }) => TYPE.test(name) && !NOT_A_TYPE.test(name));
    return {
      params: params.filter((param) => this.text(param) !== 'void').map((param) => this.variables(param)[0] ?? plain),
      returns: {
        ...plain,
        type: this.type(node.getChild('PointerDeclarator') ? undefined : result),
        isReference: node.getChild('ReferenceDeclarator') !== null,
      },
      initializers: childrenOf(node.getChild('FieldInitializerList')).map((initializer) => {
        const parts = childrenOf(initializer);
        const names = parts.slice(0, -1).flatMap((part) => this.path(part));
        const args = this.all(parts.at(-1));
        const value =
          parts.at(-1)?.name === 'InitializerList' ? ({ kind: 'list', items: args, line } as const) : undefined;
        return { ...plain, names: [names.at(-1) ?? 'this initializer'], args, value };
      }),
      body: body && !hasError(node) ? this.statement(body) : { kind: 'evaluate', value: this.other(node), line },
    };
  }

  private statement(node: SyntaxNode): Statement {
    const [line, parts] = [this.lineOf(node), childrenOf(node)];
    const unread: Statement = { kind: 'evaluate', value: this.other(node), line };
    if (node.name === 'CompoundStatement')
      return { kind: 'block', body: parts.map((part) => this.statement(part)), line };
    if (hasError(node)) return unread;
    switch (node.name) {
      case 'Declaration':
        return { kind: 'declare', variables: this.variables(node), line };
      case 'ExpressionStatement':
        return parts[0]
          ? { kind: 'evaluate', value: this.expression(parts[0]), line }
          : { kind: 'block', body: [], line };
      case 'ReturnStatement':
        return { kind: 'return', value: parts[1] && this.expression(parts[1]), line };
      case 'BreakStatement':
      case 'ContinueStatement':
        return { kind: node.name === 'BreakStatement' ? 'break' : 'continue', line };
      case 'IfStatement': {
        const [, test, yes, , no] = parts.filter(({ name }) => name !== 'constexpr');
        return {
          kind: 'if',
          test: this.expression(test),
          yes: this.statement(yes),
          no: no && this.statement(no),
          line,
        };
      }
      case 'WhileStatement':
        return { kind: 'loop', test: this.expression(parts[1]), body: this.statement(parts[2]), line };
      case 'DoStatement':
        return { kind: 'loop', test: this.expression(parts[3]), body: this.statement(parts[1]), testsLast: true, line };
      case 'ForStatement':
        return this.forStatement(node, parts.slice(1)) ?? unread;
      case 'ForRangeLoop': {
        const [range, body] = parts.slice(-2);
        const variable = this.variables(node, -2).at(0);
        return variable
          ? { kind: 'each', variable, range: this.expression(range), body: this.statement(body), line }
          : unread;
      }
      case 'SwitchStatement': {
        const cases = childrenOf(parts[2]);
        if (cases.some(({ name }) => name !== 'CaseStatement')) return unread;
        return { kind: 'switch', value: this.expression(parts[1]), cases: cases.map((each) => this.case(each)), line };
      }
      default:
        return /^(Using|StaticAssert|Alias)Declaration$/.test(node.name) ? { kind: 'block', body: [], line } : unread;
    }
  }

  /** The tree has no semicolons, so only a head with all three parts is plain. */
  private forStatement(node: SyntaxNode, parts: readonly SyntaxNode[]): Statement | undefined {
    if (parts.length !== 4) return undefined;
    const [[start, test, next, body], line] = [parts, this.lineOf(node)];
    const first: Statement =
      start.name === 'Declaration' ? this.statement(start) : { kind: 'evaluate', value: this.expression(start), line };
    const loop = { test: this.expression(test), next: this.expression(next), body: this.statement(body) };
    return { kind: 'block', body: [first, { kind: 'loop', ...loop, line }], line };
  }

  private case(node: SyntaxNode): Case {
    const [keyword, ...parts] = childrenOf(node);
    const label = keyword.name === 'case' ? parts.shift() : undefined;
    return { label: label && this.expression(label), body: parts.map((part) => this.statement(part)) };
  }

  private other(node: SyntaxNode): Expression {
    return { kind: 'other', line: this.lineOf(node) };
  }

  private all(node: SyntaxNode | undefined): Expression[] {
    return childrenOf(node).map((child) => this.expression(child));
  }

  expression(node: SyntaxNode): Expression {
    const pieces: Piece[] = [];
    this.flatten(node, pieces);
    return regroup(pieces, this.lineOf(node));
  }

  private flatten(node: SyntaxNode, pieces: Piece[]): void {
    const [line, parts] = [this.lineOf(node), childrenOf(node)];
    const [first, last] = [parts[0], parts[parts.length - 1]];
    const kind = hasError(node) ? '' : node.name.replace('Expression', '');
    if (/^(Binary|Assignment|Comma|Conditional)$/.test(kind)) {
      const middle = kind === 'Conditional' ? parts.slice(1, -1).find(({ name }) => name !== 'LogicOp') : undefined;
      this.flatten(first, pieces);
      const infix = middle ? '?' : this.source.slice(first.to, last.from).trim();
      pieces.push({ infix, middle: middle && this.expression(middle) });
    } else if (/^(Unary|Pointer)$/.test(kind) || (kind === 'Update' && first.name === 'UpdateOp')) {
      const operator = this.source.slice(node.from, last.from).trim();
      const shape = kind === 'Update' ? ({ kind: 'step', isPrefix: true } as const) : ({ kind: 'unary' } as const);
      pieces.push({ prefix: (operand) => ({ ...shape, operator, operand, line }) });
    } else if (kind === 'Cast') {
      pieces.push({ prefix: (operand) => ({ kind: 'convert', type: this.type(first), operand, line }) });
    } else {
      pieces.push({ operand: (kind && this.operand(node, parts, line)) || this.other(node) });
      return;
    }
    this.flatten(last, pieces);
  }

  private operand(node: SyntaxNode, parts: readonly SyntaxNode[], line: number): Expression | undefined {
    const literal = (value: bigint | number | boolean | string | null | undefined): Expression | undefined =>
      value === undefined ? undefined : { kind: 'literal', value, line };
    const [first, second] = parts;
    switch (node.name) {
      case 'Number':
        return literal(numberOf(this.text(node)));
      case 'String':
      case 'CharLiteral':
        return literal(stringOf(this.text(node)));
      case 'ConcatenatedString':
        return literal(stringOf(`"${parts.map((part) => this.text(part).slice(1, -1)).join('')}"`));
      case 'True':
      case 'False':
        return literal(node.name === 'True');
      case 'nullptr':
      case 'NULL':
        return literal(null);
      case 'InitializerList':
        return { kind: 'list', items: this.all(node), line };
      case 'ParenthesizedExpression':
      case 'ConditionClause':
        return parts.length === 1 ? this.expression(first) : undefined;
      case 'FieldExpression':
        return {
          kind: 'member',
          object: this.expression(first),
          name: this.path(second)[0],
          line: this.lineOf(second),
        };
      case 'SubscriptExpression':
        return { kind: 'index', object: this.expression(first), index: this.expression(second), line };
      case 'CallExpression':
        return { kind: 'call', callee: this.expression(first), args: this.all(second), line: this.lineOf(second) };
      case 'CompoundLiteralExpression':
        return { kind: 'convert', type: this.type(first), operand: this.expression(second), line };
      case 'UpdateExpression':
        return { kind: 'step', operator: this.text(second), operand: this.expression(first), isPrefix: false, line };
      case 'LambdaExpression':
        return { kind: 'lambda', code: this.code(node), line };
      default:
        return /Identifier$|^(this|PrimitiveType|TemplateFunction|TemplateType)$/.test(node.name)
          ? { kind: 'name', path: this.path(node), args: this.templateArgs(node), line }
          : undefined;
    }
  }
}
