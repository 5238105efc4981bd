// Expressions as JavaScript functions of a call's named arguments. `$` is the runtime's rule functions.
import type { Expr } from '../expr/expr.js';
import { printExpanded, printWith, type Dialect } from '../expr/print.js';
import { elementType } from '../expr/types.js';
import { identifier, quoted } from './text.js';

/** A shorter `let` reads better, and runs faster, where it is used. */
const LONGEST_INLINED = 48;

function tensorMember(tensor: string, name: string): string | undefined {
  if (name === 'rank') return `${tensor}.shape.length`;
  if (name === 'empty') return `$.has(${tensor}.shape, 0)`;
  return ['numel', 'strides', 'contiguous'].includes(name) ? `$.${name}(${tensor})` : undefined;
}

/** The nodes that need no names. */
const plainNodes: Dialect = (expr, print) => {
  switch (expr.kind) {
    case 'literal':
      return typeof expr.value === 'string' ? quoted(expr.value) : undefined;
    case 'member': {
      if (expr.object.type !== 'tensor') return undefined;
      const object = print(expr.object);
      return tensorMember(expr.object.kind === 'conditional' ? `(${object})` : object, expr.name);
    }
    case 'index':
      return `$.${expr.type === 'number' ? 'at' : 'item'}(${print(expr.object)}, ${print(expr.index)})`;
    case 'binary':
      if ((expr.operator !== '===' && expr.operator !== '!==') || !elementType(expr.left.type)) return undefined;
      return `${expr.operator === '!==' ? '!' : ''}$.same(${print(expr.left)}, ${print(expr.right)})`;
    case 'call':
      return `$.${expr.name}(${expr.args.map(print).join(', ')})`;
    case 'method':
      if (expr.object.type === 'string' || (expr.name !== 'includes' && expr.name !== 'indexOf')) return undefined;
      return `$.${expr.name === 'includes' ? 'has' : 'indexOf'}(${print(expr.object)}, ${print(expr.args[0])})`;
    default:
      return undefined;
  }
};

/** Prints the functions of one op, and gathers the `let`s that they share. */
export class FunctionPrinter {
  /** The source of each function, by name. */
  readonly lets = new Map<string, string>();
  /** A `let` can expand in several ways, so each expansion has a name of its own. */
  readonly #namesByValue = new Map<string, string>();

  constructor(private readonly params: readonly string[]) {}

  /** @param loop The locals that it takes after the arguments. */
  function(body: (print: (expr: Expr) => string) => string, loop: readonly string[] = []): string {
    const used = new Set<string>();
    const locals = new Map<string, string>();
    const use = (name: string): string => (used.add(name), this.#variable(name));
    const local = (name: string): string => {
      if (!locals.has(name)) locals.set(name, this.#localName(name, [...locals.values()]));
      return locals.get(name) as string;
    };
    const dialect: Dialect = (expr, print) => {
      const shared = this.#letFor(expr);
      if (shared) return `${use(shared)}()`;
      if (expr.kind === 'param') return use(expr.name);
      if (expr.kind === 'product') return use('$product');
      if (expr.kind === 'local') return local(expr.name);
      if (expr.kind === 'lambda') return `(${expr.params.map(local).join(', ')}) => ${print(expr.body)}`;
      return plainNodes(expr, print);
    };
    const source = body((expr) => printWith(dialect, expr));
    const taken = loop.slice(0, loop.findLastIndex((name) => locals.has(name)) + 1).map(local);
    const names = [...this.params.filter((name) => used.delete(name)), ...used];
    const pattern = names.map((name) => (this.#variable(name) === name ? name : `${name}: ${this.#variable(name)}`));
    const first = names.length > 0 ? [`{ ${pattern.join(', ')} }`] : taken.length > 0 ? ['{}'] : [];
    return `(${[...first, ...taken].join(', ')}) => ${source}`;
  }

  of(expr: Expr, loop?: readonly string[]): string {
    return this.function((print) => print(expr), loop);
  }

  #variable(name: string): string {
    return identifier(name) === name ? name : `${name}$`;
  }

  /** No parameter or `let` has a `$` in its name, so a local hides none. */
  #localName(name: string, taken: readonly string[]): string {
    const base = `$${name.replace(/\$\d*$/, '')}`;
    let chosen = base;
    for (let count = 2; chosen === '$product' || taken.includes(chosen); count++) chosen = `${base}${count}`;
    return chosen;
  }

  #letFor(expr: Expr): string | undefined {
    const { letName } = expr;
    if (letName === undefined) return undefined;
    const value = printExpanded(expr);
    if (value.length <= LONGEST_INLINED) return undefined;
    let name = this.#namesByValue.get(value);
    if (name === undefined) {
      const source = this.of({ ...expr, letName: undefined });
      name = letName;
      for (let count = 2; this.lets.has(name) || this.params.includes(name); count++) name = `${letName}_${count}`;
      this.#namesByValue.set(value, name);
      this.lets.set(name, source);
    }
    return name;
  }
}
