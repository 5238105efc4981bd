// How a call is put to an op of the single-op API: as a compilation of descriptors, which needs no memory.
import type { Verb } from '../runtime/aclop/call.js';
import { executeCall } from '../runtime/aclop/execution.js';
import { compileSync } from '../runtime/aclop/inference.js';
import type { SingleOpSpec } from '../runtime/aclop/spec.js';
import { TensorDesc } from '../runtime/aclop/tensor-desc.js';
import { singleOpSpecOf, TypedCall } from '../runtime/aclop/typed.js';
import { backend } from '../runtime/backend/backend.js';
import { configure } from '../runtime/config.js';
import type { CannError } from '../runtime/errors.js';
import { resolveOp, type ResolvedOp } from '../runtime/op/facts.js';
import type { RuleValue } from '../runtime/op/spec.js';
import { singleOpStatus } from '../runtime/statuses.js';
import { zeros } from '../runtime/tensor/create.js';
import type { Arguments } from './op-tests.js';
import { parseTensor } from './sketch.js';
import { isSimulated } from './stage.js';
import { errorOf, Subject } from './subject.js';

/** The wrapper of any op of the single-op API. */
export interface AnySingleOp {
  compile(args: never, options: never): Promise<void>;
}

const CHECKED_BY_SIMULATOR = new Set('Add Cast Lerp MatMul NonZero ReduceSum Reshape Roll Unique'.split(' '));

function operandFrom(text: unknown, hasData: boolean): unknown {
  const { dtype, shape, format } = parseTensor(text);
  return hasData ? zeros(shape, { dtype, format }) : new TensorDesc({ dtype, shape, format });
}

export class SingleOpSubject extends Subject {
  declare readonly spec: SingleOpSpec;

  constructor(type: string, op: AnySingleOp) {
    super(type, singleOpSpecOf(op));
  }

  /** An attribute that rules cannot read is a list, and goes empty. */
  private written(call: Arguments, verb: Verb = 'compile'): TypedCall {
    const { params, attrs } = this.spec;
    const values = new Map<string, unknown>(
      Object.keys(attrs).flatMap((name) => (attrs[name].required ? [[name, []]] : [])),
    );
    const outputs: unknown[] = [];
    for (const { name, kind, direction } of params) {
      const text = Object.hasOwn(call, name) ? call[name] : undefined;
      const value = kind === 'tensor' && text ? operandFrom(text, verb === 'execute') : text;
      if (direction === 'out') outputs.push(value);
      else values.set(name, value);
    }
    const out = outputs.length === 1 ? outputs[0] : outputs;
    return new TypedCall(this.symbol, this.spec, verb, Object.fromEntries(values), { out });
  }

  facts(): ResolvedOp {
    return resolveOp(this.symbol, this.spec, backend().product, backend().release);
  }

  protected ruleValues(call: Arguments): RuleValue[] {
    return this.spec.params.map(({ name, kind, direction, default: fallback }) => {
      const text = Object.hasOwn(call, name) ? call[name] : undefined;
      if (text === undefined) return fallback ?? (direction === 'out' ? undefined : null);
      if (kind !== 'tensor' || text === null) return text as RuleValue;
      const { dtype, shape, format = 'ND' } = parseTensor(text);
      return { dtype, shape, format };
    });
  }

  wrapperError(call: Arguments): CannError | undefined {
    return errorOf(() => compileSync(this.written(call).checked()));
  }

  reported(status: number): number {
    return singleOpStatus(status);
  }

  run(call: Arguments): unknown {
    compileSync(this.written(call).checked());
    const outputs = executeCall(this.written(call, 'execute').checked());
    return outputs.length === 1 ? outputs[0] : outputs;
  }

  isCheckedBySimulator(): boolean {
    return CHECKED_BY_SIMULATOR.has(this.symbol);
  }

  isInLibrary(): boolean {
    return true;
  }

  /** With every output given and `checks: 'on-error'`, only the library can refuse a compilation. */
  libraryStatus(call: Arguments): number | undefined {
    // The simulator does not know which products have which type.
    if (isSimulated() && !this.facts().supported) return undefined;
    const earlier = configure({ checks: 'on-error' });
    try {
      return this.wrapperError(call)?.status ?? 0;
    } finally {
      configure(earlier);
    }
  }

  /** The compiler has statuses of its own. */
  isSameRefusal(): boolean {
    return true;
  }

  /** The API has no null output. */
  canBeWritten(call: Arguments): boolean {
    return this.spec.params.every(({ name, direction }) => direction !== 'out' || call[name] !== null);
  }
}
