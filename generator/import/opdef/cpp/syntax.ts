// The part of C++ that is evaluated. Anything else becomes `other`, and is reported if it is reached.

export interface Type {
  /** Without its namespace. */
  readonly name: string;
  readonly args: readonly (Type | Expression)[];
}

export type Expression = { readonly line: number } & (
  | { readonly kind: 'literal'; readonly value: bigint | number | boolean | string | null }
  | { readonly kind: 'name'; readonly path: readonly string[]; readonly args: Type['args'] }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'member'; readonly object: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'convert'; readonly type: Type; readonly operand: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'step'; readonly operator: string; readonly operand: Expression; readonly isPrefix: boolean }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'lambda'; readonly code: Code }
  | { readonly kind: 'other' }
);

export interface Variable {
  /** Several for a structured binding. */
  readonly names: readonly string[];
  readonly line: number;
  readonly type: Type;
  readonly isReference: boolean;
  readonly isConst: boolean;
  readonly value?: Expression;
  /** A constructor's arguments, in parentheses. */
  readonly args?: readonly Expression[];
}

export type Statement = { readonly line: number } & (
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | { readonly kind: 'declare'; readonly variables: readonly Variable[] }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value?: Expression }
  | { readonly kind: 'if'; readonly test: Expression; readonly yes: Statement; readonly no?: Statement }
  | {
      readonly kind: 'loop';
      readonly test?: Expression;
      readonly next?: Expression;
      readonly body: Statement;
      readonly testsLast?: boolean;
    }
  | { readonly kind: 'each'; readonly variable: Variable; readonly range: Expression; readonly body: Statement }
  | { readonly kind: 'switch'; readonly value: Expression; readonly cases: readonly Case[] }
  | { readonly kind: 'break' | 'continue' }
);

export interface Case {
  /** Absent for `default`. */
  readonly label?: Expression;
  readonly body: readonly Statement[];
}

export interface Code {
  readonly params: readonly Variable[];
  readonly returns?: Variable;
  /** A constructor's bases and members. */
  readonly initializers: readonly Variable[];
  readonly body: Statement;
}

export interface Class {
  readonly bases: readonly string[];
  readonly fields: readonly Variable[];
}

/** Something declared outside any function, with the namespaces and classes around it. */
export interface Global<T> {
  readonly scope: readonly string[];
  readonly line: number;
  readonly item: T;
}

export type Table<T> = Map<string, Global<T>[]>;

export interface Program {
  readonly variables: Table<Variable>;
  /** Each is translated when it is first called. */
  readonly functions: Table<() => Code>;
  readonly classes: Table<Class>;
  readonly aliases: Table<Type>;
}
