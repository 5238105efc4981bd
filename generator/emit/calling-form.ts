// How an op is called: which arguments it takes, which may be left out, and what it returns.
import type { Op, Param } from '../model/op.js';
import { needsOut } from '../model/op-facts.js';
import { identifier } from '../source/text.js';

const MOST_POSITIONAL = 6;

export interface Input {
  readonly param: Param;
  /** Its name in the signature. */
  readonly label: string;
  /** Whether the caller can leave it out altogether, rather than pass `undefined`. */
  readonly omittable: boolean;
}

export interface CallingForm {
  readonly inputs: readonly Input[];
  /** Whether the inputs come as one object. */
  readonly keyed: boolean;
  readonly outputs: readonly Param[];
  readonly results: readonly Param[];
  readonly needsOut: boolean;
  readonly optionsLabel: string;
}

export function hasFallback(param: Param): boolean {
  return param.optional || param.default !== undefined;
}

/** `wanted`, or a longer name where that is taken. */
export function freeName(wanted: string, taken: readonly string[]): string {
  return taken.includes(wanted) ? freeName(`${wanted}_`, taken) : wanted;
}

export function callingForm(op: Op): CallingForm {
  const params = op.params.filter(({ direction }) => direction !== 'out');
  const outputs = op.params.filter(({ direction }) => direction === 'out');
  const keyed = op.kind === 'aclop' || params.length > MOST_POSITIONAL;
  const lastRequired = params.findLastIndex((param) => !hasFallback(param));
  const names = params.map(({ name }) => name);
  const inputs = params.map((param, index): Input => {
    const renamed = !keyed && identifier(param.name) !== param.name;
    return {
      param,
      label: renamed ? freeName(identifier(param.name), names) : param.name,
      omittable: keyed ? hasFallback(param) : index > lastRequired,
    };
  });
  return {
    inputs,
    keyed,
    outputs,
    results: outputs.length > 0 ? outputs : params.filter(({ direction }) => direction === 'inout'),
    needsOut: needsOut(op),
    optionsLabel: freeName('options', keyed ? [] : names),
  };
}
