// A candidate call on one product and release.
import { outputFormat, resolveOp, type ResolvedOp, type ResolvedParam } from '../../runtime/op/facts.js';
import { asSent, inferOutput, judge, type Verdict } from '../../runtime/op/judge.js';
import type { InferredTensor, RuleValue, TensorInfo } from '../../runtime/op/spec.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import { compileSpec } from '../source/spec-source.js';
import type { Expr } from '../expr/expr.js';
import type { Op } from '../model/op.js';
import type { Environment } from './evaluate.js';
import { tensorValue } from './values.js';

export interface Setting {
  readonly op: Op;
  readonly product: Product;
  /** Absent for an op that belongs to no release. */
  readonly release: string | undefined;
  readonly resolved: ResolvedOp;
}

export function settingOf(op: Op, product: Product, release: string | undefined): Setting {
  return { op, product, release, resolved: resolveOp(op.symbol, compileSpec(op), product, release ?? '') };
}

export type Calls = Iterable<Call>;

export class Call implements Environment {
  known: Map<Expr, unknown> | undefined;
  private judged: Verdict | undefined;
  private inferred: RuleValue[] | undefined;

  readonly args: readonly RuleValue[];

  constructor(
    readonly setting: Setting,
    given: readonly RuleValue[],
  ) {
    this.args = asSent(setting.resolved, given);
  }

  get product(): Product {
    return this.setting.product;
  }

  get params(): readonly ResolvedParam[] {
    return this.setting.resolved.params;
  }

  get verdict(): Verdict {
    return (this.judged ??= judge(this.setting.resolved, this.args));
  }

  indexOf(name: string): number {
    const { params } = this.setting.op;
    for (let index = 0; index < params.length; index++) if (params[index].name === name) return index;
    return -1;
  }

  with(index: number, value: RuleValue): Call {
    return new Call(this.setting, this.args.with(index, value));
  }

  /** An argument as rules see it: an omitted output is the inferred one. */
  read(name: string): RuleValue {
    const index = this.indexOf(name);
    return this.args[index] === undefined ? (this.inferred ??= this.infer())[index] : this.args[index];
  }

  private infer(): RuleValue[] {
    const args = [...this.args];
    const first = args[this.params.findIndex(({ kind, direction }) => kind === 'tensor' && direction !== 'out')];
    this.params.forEach((param, index) => {
      if (args[index] !== undefined) return;
      const output = inferOutput(this.setting.resolved, param, args);
      if (typeof output === 'string') return;
      const complete = (tensor: InferredTensor): TensorInfo =>
        tensorValue(param, { ...tensor, format: outputFormat(param, tensor, (first ?? undefined) as TensorInfo) });
      args[index] = !output ? null : 'shape' in output ? complete(output) : output.map(complete);
    });
    return args;
  }
}
