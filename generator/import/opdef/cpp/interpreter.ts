// Evaluates C++ as data: nothing is compiled or run, and whatever is not understood makes what it touches unknown.
import { Unreadable, type Budget, type Choose } from './limits.js';
import { parseProgram } from './parse.js';
import { callContainer, callStandard, itemAt, LIMITS, PAIR, sequenceOf } from './standard-library.js';
import type { Code, Expression, Global, Program, Statement, Table, Type, Variable } from './syntax.js';
import { copyOf, itemsOf, List, listOf, Native, operate, pointee, Pointer, toArithmetic, truthOf } from './values.js';
import { UNKNOWN, unwrapped, type Cell, type Value } from './values.js';

/** What the toolkit's headers would declare. */
export interface Toolkit {
  constant(name: string): Value | undefined;
  /** Calls a function or a constructor. */
  call(name: string, args: readonly Value[], line: number): Value | undefined;
  /** The object that `this` points to. */
  readonly self?: Native;
  /** Meets code that could not be read, and that may do anything. */
  unread(what: string, line: number): void;
}

interface Frame {
  readonly variables: Map<string, Cell>;
  readonly outer?: Frame;
  /** The namespaces and classes around the code. */
  readonly scope: readonly string[];
}

type Exit = 'break' | 'continue' | { readonly result: Cell } | undefined;
type Of<Kind> = Extract<Expression | Statement, { kind: Kind }>;

const MAX_CALL_DEPTH = 64;
/** Enough rounds of a loop of unknown length for its effect to show. */
const UNKNOWN_ROUNDS = 2;
const SEQUENCE = /^(vector|array|initializer_list|list|deque)$/;

const unknown = (): Cell => ({ value: UNKNOWN });
const frameIn = (scope: readonly string[], outer?: Frame): Frame => ({ variables: new Map(), outer, scope });

/** The declarations that a name can mean: those of the innermost scope around its use, or else all that fit. */
function visible<T>(table: Table<T>, path: readonly string[], scope: readonly string[]): Global<T>[] {
  const qualifier = path.at(-2);
  const fitting = (table.get(path.at(-1) ?? '') ?? []).filter((entry) => !qualifier || entry.scope.includes(qualifier));
  const around = fitting.filter((entry) => entry.scope.every((name, index) => name === scope[index]));
  const depth = around.reduce((deepest, entry) => Math.max(deepest, entry.scope.length), 0);
  return around.length > 0 ? around.filter((entry) => entry.scope.length === depth) : fitting;
}

export class Interpreter {
  private readonly globals = new Map<Variable, Cell>();
  private depth = 0;

  constructor(
    private readonly program: Program,
    private readonly toolkit: Toolkit,
    private readonly choose: Choose,
    private readonly budget: Budget,
  ) {}

  /** `undefined` unless exactly one function of that name takes so many arguments. */
  callFunction(path: readonly string[], args: readonly Cell[], scope: readonly string[] = []): Cell | undefined {
    const fitting = visible(this.program.functions, path, scope).filter(({ item }) => {
      const { params } = item();
      return args.length <= params.length && params.slice(args.length).every(({ value }) => value);
    });
    return fitting.length === 1 ? this.invoke(fitting[0].item(), args, frameIn(fitting[0].scope)) : undefined;
  }

  /** Members are kept as globals, since one object is built. */
  global(path: readonly string[], scope: readonly string[] = []): Cell | undefined {
    const entries = visible(this.program.variables, path, scope);
    const defined = entries.length > 1 ? entries.filter(({ item }) => item.value ?? item.args) : entries;
    if (defined.length !== 1) return entries.length > 0 ? unknown() : undefined;
    const [{ item, scope: home }] = defined;
    if (!this.globals.has(item)) this.globals.set(item, unknown()).set(item, this.initial(item, frameIn(home)));
    return this.globals.get(item);
  }

  private invoke({ params, returns, initializers, body }: Code, args: readonly Cell[], outer: Frame): Cell {
    if (++this.depth > MAX_CALL_DEPTH) throw new Unreadable('its functions call each other too deeply', body.line);
    const frame = frameIn(outer.scope, outer);
    for (const [index, param] of params.entries())
      this.bind(param, index < args.length ? this.hold(param, args[index], frame) : this.initial(param, frame), frame);
    for (const initializer of initializers) this.initialize(initializer, frame);
    const exit = this.run(body, frame);
    this.depth--;
    if (typeof exit !== 'object') return unknown();
    return returns ? this.hold(returns, exit.result, frame) : exit.result;
  }

  private initialize({ names: [name], args = [], value, line }: Variable, frame: Frame): void {
    const field = visible(this.program.variables, [name], frame.scope).at(0)?.item;
    if (field) {
      this.globals.set(field, this.initial({ ...field, value, args: value ? undefined : args }, frame));
      return;
    }
    const cells = args.map((arg) => this.place(arg, frame));
    const values = cells.map((cell) => cell.value);
    if (!this.callFunction([name], cells) && this.toolkit.call(name, values, line) === undefined)
      this.toolkit.unread(name, line);
  }

  private bind({ names }: Variable, cell: Cell, frame: Frame): void {
    const parts = names.length === 1 ? [cell] : cell.value instanceof List ? cell.value.cells : [];
    for (const [index, name] of names.entries()) frame.variables.set(name, parts[index] ?? unknown());
  }

  /** A reference shares its cell, unless the value is a braced list that has yet to take its type. */
  private hold({ type, isReference, isConst }: Variable, cell: Cell, frame: Frame): Cell {
    if (isReference && !(isConst && cell.value instanceof List)) return cell;
    return { value: this.convert(type, copyOf(cell.value, this.budget), frame), isConst };
  }

  private initial(variable: Variable, frame: Frame): Cell {
    const { type, value, args = [], isConst, line } = variable;
    if (value) return this.hold(variable, this.place(value, frame), frame);
    const cells = args.map((arg) => this.place(arg, frame));
    const made = this.construct(type, cells, frame, line) ?? this.spoil(cells, type.name, line).value;
    return { value: made, isConst };
  }

  private resolve(type: Type, frame: Frame): Type {
    this.budget.spend();
    const alias = visible(this.program.aliases, [type.name], frame.scope).at(0)?.item;
    return alias && alias.name !== type.name ? this.resolve(alias, frame) : type;
  }

  private construct(written: Type, args: readonly Cell[], frame: Frame, line: number): Value | undefined {
    const type = this.resolve(written, frame);
    const values = args.map(({ value }) => copyOf(value, this.budget));
    if (SEQUENCE.test(type.name) || type.name.endsWith('map')) {
      const cells = sequenceOf(values, this.budget);
      return cells && this.convert(type, new List(cells), frame);
    }
    if (type.name === 'string') return values.length > 1 ? UNKNOWN : (values[0] ?? '');
    return toArithmetic(type.name, values[0] ?? UNKNOWN) ?? this.toolkit.call(type.name, values, line);
  }

  private convert(written: Type | Expression | undefined, value: Value, frame: Frame): Value {
    if (!written || 'kind' in written) return value;
    const type = this.resolve(written, frame);
    const [{ name, args }, items] = [type, itemsOf(value)];
    if (!items) return toArithmetic(name, value) ?? value;
    const typed = (types: Type['args'], shape?: List['shape']): List =>
      listOf(
        items.map((item, index) => this.convert(types[index], item, frame)),
        shape,
      );
    if (name === 'pair') return typed(args, PAIR);
    if (name.endsWith('map'))
      return typed(
        items.map(() => ({ name: 'pair', args })),
        { isMap: true },
      );
    if (name === 'array') return this.toArray(type, items, frame);
    // Braces around one vector copy it.
    if (SEQUENCE.test(name))
      return (!this.holdsLists(type, frame) && unwrapped(value)) || typed(items.map(() => args[0]));
    if (name === 'auto' || name === '*') return value;
    const struct = visible(this.program.classes, [name], frame.scope).at(0)?.item;
    if (struct && !this.program.functions.has(name)) {
      const members = struct.fields.map((field, index) =>
        index < items.length ? this.convert(field.type, items[index], frame) : this.initial(field, frame).value,
      );
      return listOf(members, { fields: struct.fields.map(({ names }) => names[0]) });
    }
    const scalar = toArithmetic(name, items[0] ?? 0n) ?? this.toolkit.call(name, items, 0);
    return (
      scalar ?? (items.length === 1 && !struct && !(items[0] instanceof List) && args.length === 0 ? items[0] : UNKNOWN)
    );
  }

  private holdsLists({ args }: Type, frame: Frame): boolean {
    const item = args.at(0);
    const name = item && !('kind' in item) ? this.resolve(item, frame).name : '';
    return SEQUENCE.test(name) || name === 'pair' || this.program.classes.has(name);
  }

  private toArray(type: Type, given: readonly Value[], frame: Frame): Value {
    const [item, size] = [type.args.at(0), type.args.at(1)];
    // A named size parses as a type.
    const named = size && ('kind' in size ? this.place(size, frame) : this.named([size.name], frame));
    const length = size ? named?.value : BigInt(given.length);
    if (typeof length !== 'bigint' || length < 0n) return UNKNOWN;
    this.budget.spend(Number(length));
    const items = (given.length === 1 && length > 1n && itemsOf(given[0])) || given;
    const absent = (): Value => (this.holdsLists(type, frame) ? listOf([]) : UNKNOWN);
    return listOf(Array.from({ length: Number(length) }, (_, at) => this.convert(item, items[at] ?? absent(), frame)));
  }

  private holds(test: Expression, frame: Frame): boolean {
    return truthOf(this.place(test, frame).value) ?? this.choose(test.line);
  }

  private runAll(statements: readonly Statement[], frame: Frame): Exit {
    for (const statement of statements) {
      const exit = this.run(statement, frame);
      if (exit) return exit;
    }
    return undefined;
  }

  private run(statement: Statement, frame: Frame): Exit {
    this.budget.spend();
    switch (statement.kind) {
      case 'block':
        return this.runAll(statement.body, frameIn(frame.scope, frame));
      case 'declare':
        for (const variable of statement.variables) this.bind(variable, this.initial(variable, frame), frame);
        return undefined;
      case 'evaluate':
        this.perform(statement.value, frame);
        return undefined;
      case 'return':
        return { result: statement.value ? this.place(statement.value, frame) : unknown() };
      case 'if': {
        const branch = this.holds(statement.test, frame) ? statement.yes : statement.no;
        return branch && this.run(branch, frame);
      }
      case 'loop':
        return this.loop(statement, frame);
      case 'each':
        return this.each(statement, frame);
      case 'switch':
        return this.switch(statement, frame);
      default:
        return statement.kind;
    }
  }

  /** An unknown name or call that stands alone is there for its effect: it may be a macro or an inherited method. */
  private perform(expression: Expression, frame: Frame): void {
    if (expression.kind === 'call') this.call(expression, frame, true);
    else if (expression.kind !== 'name') this.place(expression, frame);
    else if (!this.named(expression.path, frame)) this.toolkit.unread(expression.path.join('::'), expression.line);
  }

  private loop({ test, next, body, testsLast, line }: Of<'loop'>, frame: Frame): Exit {
    let guesses = 0;
    const goesOn = (): boolean =>
      !test || (truthOf(this.place(test, frame).value) ?? (guesses++ < UNKNOWN_ROUNDS && this.choose(line)));
    for (let more = testsLast ?? goesOn(); more; more = goesOn()) {
      const exit = this.run(body, frame);
      if (exit && exit !== 'continue') return exit === 'break' ? undefined : exit;
      if (next) this.place(next, frame);
    }
    return undefined;
  }

  private each({ variable, range, body, line }: Of<'each'>, frame: Frame): Exit {
    const { value } = this.place(range, frame);
    for (const cell of value instanceof List ? value.cells : this.choose(line) ? [unknown()] : []) {
      const inner = frameIn(frame.scope, frame);
      this.bind(variable, this.hold(variable, cell, frame), inner);
      const exit = this.run(body, inner);
      if (exit && exit !== 'continue') return exit === 'break' ? undefined : exit;
    }
    return undefined;
  }

  private switch({ value: subject, cases, line }: Of<'switch'>, frame: Frame): Exit {
    const { value } = this.place(subject, frame);
    const matched = cases.findIndex(
      ({ label }) => label && (truthOf(operate('==', value, this.place(label, frame).value)) ?? this.choose(line)),
    );
    const start = matched < 0 ? cases.findIndex(({ label }) => !label) : matched;
    const exit = this.runAll(start < 0 ? [] : cases.slice(start).flatMap(({ body }) => body), frame);
    return exit === 'break' ? undefined : exit;
  }

  private named(path: readonly string[], frame: Frame): Cell | undefined {
    const name = path.at(-1) ?? '';
    if (name === 'this' && this.toolkit.self) return { value: new Pointer({ value: this.toolkit.self }) };
    for (let at = path.length === 1 ? frame : undefined; at; at = at.outer) {
      const cell = at.variables.get(name);
      if (cell) return cell;
    }
    const constant = LIMITS.get(name) ?? this.toolkit.constant(name);
    return this.global(path, frame.scope) ?? (constant === undefined ? undefined : { value: constant, isConst: true });
  }

  private functionNamed(path: readonly string[], { scope }: Frame): Cell {
    const call: Value = (args, line) => this.callFunction(path, args, scope) ?? this.spoil(args, path.join('::'), line);
    return visible(this.program.functions, path, scope).length > 0 ? { value: call } : unknown();
  }

  private place(expression: Expression, frame: Frame): Cell {
    this.budget.spend();
    const valueOf = (part: Expression): Value => this.place(part, frame).value;
    switch (expression.kind) {
      case 'literal':
        return { value: expression.value };
      case 'name':
        return this.named(expression.path, frame) ?? this.functionNamed(expression.path, frame);
      case 'list':
        return { value: listOf(expression.items.map(valueOf)) };
      case 'member': {
        const { value } = pointee(this.place(expression.object, frame));
        if (value === this.toolkit.self) return this.global([expression.name], frame.scope) ?? unknown();
        return (value instanceof List && value.cells[value.shape.fields?.indexOf(expression.name) ?? -1]) || unknown();
      }
      case 'index':
        return this.index(this.place(expression.object, frame), valueOf(expression.index), expression.line);
      case 'call':
        return this.call(expression, frame, false);
      case 'convert':
        return { value: this.convert(expression.type, valueOf(expression.operand), frame) };
      case 'unary':
        return this.unary(expression.operator, this.place(expression.operand, frame));
      case 'step': {
        const cell = this.place(expression.operand, frame);
        const before = cell.value;
        cell.value = operate(expression.operator[0], before, 1n);
        return expression.isPrefix ? cell : { value: before };
      }
      case 'binary':
        return this.binary(expression, frame);
      case 'choice':
        return this.place(this.holds(expression.test, frame) ? expression.yes : expression.no, frame);
      case 'lambda':
        return { value: (args) => this.invoke(expression.code, args, frame) };
      case 'other':
        this.toolkit.unread('this code', expression.line);
        for (let at: Frame | undefined = frame; at; at = at.outer)
          this.spoil(
            [...at.variables.values()].filter(({ value }) => typeof value !== 'function'),
            'this code',
            expression.line,
          );
        return unknown();
    }
  }

  private index(cell: Cell, key: Value, line: number): Cell {
    const { value } = cell;
    if (value instanceof Native) return pointee({ value: value.call('[]', [key], line) ?? UNKNOWN });
    const item = value instanceof List ? itemAt(value, key, this.budget) : undefined;
    return item ? (cell.isConst ? { ...item, isConst: true } : item) : this.spoil([cell], 'this index', line);
  }

  private unary(operator: string, cell: Cell): Cell {
    if (operator === '*') return pointee(cell);
    if (operator === '&') return { value: new Pointer(cell) };
    const truth = truthOf(cell.value);
    if (operator === '!') return { value: truth === undefined ? UNKNOWN : !truth };
    return { value: operator === '~' ? operate('^', -1n, cell.value) : operate(operator, 0n, cell.value) };
  }

  private binary({ operator, left, right, line }: Of<'binary'>, frame: Frame): Cell {
    const target = this.place(left, frame);
    if (operator === '&&' || operator === '||') {
      const [first, decisive] = [truthOf(target.value), operator === '||'];
      const second = first === decisive ? first : truthOf(this.place(right, frame).value);
      return { value: second === decisive || first !== undefined ? (second ?? UNKNOWN) : UNKNOWN };
    }
    const { value } = this.place(right, frame);
    if (operator === ',') return { value };
    if (!operator.endsWith('=') || /^[=!<>]=$/.test(operator)) return { value: operate(operator, target.value, value) };
    const result = operator === '=' ? value : operate(operator.slice(0, -1), target.value, value);
    if (target.value instanceof Native && target.value.assign) target.value.assign(result, line);
    else target.value = copyOf(result, this.budget);
    return target;
  }

  private call({ callee, args: written, line }: Of<'call'>, frame: Frame, standsAlone: boolean): Cell {
    const object = callee.kind === 'member' ? pointee(this.place(callee.object, frame)) : undefined;
    const args = written.map((arg) => this.place(arg, frame));
    if (object && callee.kind === 'member')
      return (
        this.callMethod(object, callee.name, args, frame, line) ?? this.spoil([object, ...args], callee.name, line)
      );
    const { value } =
      (callee.kind === 'name' ? this.named(callee.path, frame) : this.place(callee, frame)) ?? unknown();
    if (typeof value === 'function') return value(args, line);
    const name = callee.kind === 'name' ? callee.path.join('::') : 'this call';
    const result = callee.kind === 'name' ? this.callNamed(callee, args, frame) : undefined;
    if (!result && standsAlone && !name.startsWith('std::')) this.toolkit.unread(name, line);
    return result ?? this.spoil(args, name, line);
  }

  private callMethod(object: Cell, name: string, args: readonly Cell[], frame: Frame, line: number): Cell | undefined {
    const values = args.map(({ value }) => value);
    if (!(object.value instanceof Native)) return callContainer(object, name, values, this.budget);
    const own = object.value === this.toolkit.self ? this.callFunction([name], args, frame.scope) : undefined;
    const value = own ? undefined : object.value.call(name, values, line);
    return value === undefined ? own : { value };
  }

  private callNamed({ path, args: types, line }: Of<'name'>, args: readonly Cell[], frame: Frame): Cell | undefined {
    const [name, values, first] = [path.at(-1) ?? '', args.map(({ value }) => value), types.at(0)];
    if (name.endsWith('_cast')) return { value: this.convert(first, values[0] ?? UNKNOWN, frame) };
    if (name === 'get' && first && 'kind' in first && args.length === 1)
      return this.index(args[0], this.place(first, frame).value, line);
    const made = this.construct({ name, args: types }, args, frame, line);
    if (made !== undefined) return { value: made };
    // The constructor of a class would write to the members of the op that is being built.
    if (this.program.classes.has(name)) return undefined;
    return this.callFunction(path, args, frame.scope) ?? callStandard(name, args, line, this.budget);
  }

  /** Forgets whatever unread code could have changed through these arguments. */
  private spoil(cells: readonly Cell[], what: string, line: number, seen = new Set<Cell>()): Cell {
    for (const cell of cells) {
      this.budget.spend();
      if (seen.has(cell)) continue;
      seen.add(cell);
      const { value } = cell;
      if (value instanceof Pointer) this.spoil([value.target], what, line, seen);
      else if (typeof value === 'function') value([], line);
      else if (cell.isConst) continue;
      else if (value instanceof Native && !value.isSymbolic) value.spoil?.(what, line);
      else cell.value = UNKNOWN;
    }
    return unknown();
  }
}

/** The truth of a `#if` condition that holds no names. */
export function constantOf(condition: string, budget: Budget): boolean | undefined {
  const nothing = (): undefined => undefined;
  const program = parseProgram(`auto condition = (${condition});`, budget);
  const interpreter = new Interpreter(
    program,
    { constant: nothing, call: nothing, unread: nothing },
    () => false,
    budget,
  );
  return truthOf(interpreter.global(['condition'])?.value ?? UNKNOWN);
}
