// Calls to and from the form in which definitions and generated tests write them.
import type { ResolvedParam } from '../../runtime/op/facts.js';
import type { RuleValue } from '../../runtime/op/spec.js';
import { parseScalar, parseTensor, printScalar, printTensor, SketchError } from '../../validation/sketch.js';
import type { ScalarSketch } from '../../validation/sketch.js';
import type { CallSketch } from '../model/op.js';
import { suggest } from '../support/suggest.js';
import { Call } from './call.js';
import { canPass, isList, tensorSketch, tensorValue, type TensorValue } from './values.js';

function parseMember(param: ResolvedParam, written: unknown): unknown {
  const { kind, values } = param;
  if (kind.startsWith('tensor')) return tensorValue(param, parseTensor(written));
  if (kind.startsWith('scalar')) return parseScalar(written);
  if (!values || typeof written !== 'string') return written;
  if (Object.hasOwn(values, written)) return values[written];
  throw new SketchError(`has no mode ${written}${suggest(written, Object.keys(values))}`);
}

function parseArgument(param: ResolvedParam, written: unknown): RuleValue {
  if (written === null && !param.optional) throw new SketchError('is not optional, so it cannot be null');
  if (written === null) return null;
  if (isList(param.kind) && !Array.isArray(written)) throw new SketchError('must be a list');
  const value = isList(param.kind)
    ? (written as unknown[]).map((item) => parseMember(param, item))
    : parseMember(param, written);
  if (!canPass(param, value))
    throw new SketchError(`is of type ${param.kind}, and a test cannot pass ${JSON.stringify(written)} for it`);
  return value as RuleValue;
}

export function sketchedParams(sketch: CallSketch): string[] {
  return Object.keys(sketch).filter((key) => key !== '$product' && key !== '$release');
}

/** The call with the sketch's arguments. Throws a `SketchError` that names the parameter. */
export function applySketch(call: Call, sketch: CallSketch): Call {
  const args = [...call.args];
  for (const name of sketchedParams(sketch)) {
    const index = call.indexOf(name);
    if (index < 0) {
      const known = [...call.params.map((param) => param.name), '$product', '$release'];
      throw new SketchError(`unknown parameter ${name}${suggest(name, known)}`);
    }
    try {
      args[index] = parseArgument(call.params[index], sketch[name]);
    } catch (thrown) {
      throw thrown instanceof SketchError ? new SketchError(`${name} ${thrown.message}`) : thrown;
    }
  }
  return new Call(call.setting, args);
}

export function writeArgument(param: ResolvedParam, value: RuleValue): unknown {
  const write = (item: unknown): unknown => {
    if (param.kind.startsWith('tensor')) return printTensor(tensorSketch(param, item as TensorValue));
    return param.kind.startsWith('scalar') ? printScalar(item as ScalarSketch) : item;
  };
  if (value === null || value === undefined) return value;
  return Array.isArray(value) ? value.map(write) : write(value);
}

/** The arguments that differ from `base`, or all of them. An output that is left to be inferred is `undefined`. */
export function sketchOf(call: Call, base?: Call): CallSketch {
  const sketch: Record<string, unknown> = {};
  call.params.forEach((param, index) => {
    const { formats, passAs } = base?.params[index] ?? param;
    if (call.args[index] === base?.args[index] && formats === param.formats && passAs === param.passAs) return;
    const written = writeArgument(param, call.args[index]);
    if (String(written) !== String(base && writeArgument(base.params[index], base.args[index])))
      sketch[param.name] = written;
  });
  return sketch;
}
