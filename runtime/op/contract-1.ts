// Bindings generated under the first contract, whose rules are one function of all the arguments. They still run.
import { RuleFailure } from '../rules/failure.js';
import { INVALID_PARAM } from '../statuses.js';
import type { Product } from '../vocabulary/products.js';
import type * as current from './spec.js';

/** The `this` of generated functions. */
export interface RuleContext {
  readonly product: Product;
  readonly release: string;
  /** The check that is running. */
  at: number;
}

/** Takes the arguments in C order, as many as it names. */
export type Inference = (this: RuleContext, ...args: never[]) => ReturnType<current.Inference>;

/** Gives the message of the check that failed, or `true` to accept at once. */
export type Checks = (this: RuleContext, ...args: never[]) => string | true | undefined;

export interface ParamSpec extends Omit<current.ParamSpec, 'infer'> {
  readonly infer?: Inference;
}

export interface OpSpec extends Omit<current.OpSpec, 'params' | 'let' | 'rules' | 'repeat'> {
  readonly params: readonly ParamSpec[];
  /** The status and the blamed parameter of each check, by number. */
  readonly blame?: readonly (readonly [status: number, param?: string])[];
  readonly checkFirst?: Checks;
  readonly check?: Checks;
}

export function upgrade({ params, blame, checkFirst, check, ...facts }: OpSpec): current.OpSpec {
  const contextOf = (call: current.Named): RuleContext => ({ product: call.$product, release: call.$release, at: 0 });
  const argumentsOf = (call: current.Named): never[] => params.map(({ name }) => call[name] as never);

  const groupOf = (checks: Checks, first: boolean): current.RuleGroup => ({
    first,
    check(call) {
      const context = contextOf(call);
      let outcome: ReturnType<Checks>;
      try {
        outcome = checks.apply(context, argumentsOf(call));
      } catch (thrown) {
        if (!(thrown instanceof RuleFailure)) throw thrown;
        outcome = thrown.message;
      }
      if (typeof outcome !== 'string') return outcome;
      const [status, param] = blame?.[context.at] ?? [INVALID_PARAM];
      return { status, param, message: outcome, check: context.at };
    },
  });

  return {
    ...facts,
    params: params.map(({ infer, ...param }) => ({
      ...param,
      infer: infer && ((call) => infer.apply(contextOf(call), argumentsOf(call))),
    })),
    rules: [...(checkFirst ? [groupOf(checkFirst, true)] : []), ...(check ? [groupOf(check, false)] : [])],
  };
}
