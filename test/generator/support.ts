// Small definitions, and verdicts on calls to them.
import { basename } from 'node:path';
import { explainCall } from '../../generator/explain/explain-call.js';
import { parseRecordedCall } from '../../generator/explain/recorded-call.js';
import { Definitions, loadModel } from '../../generator/model/load.js';
import type { Op } from '../../generator/model/op.js';
import { scratch } from '../support/scratch.js';

const folderOf = (definitions: string[]) =>
  scratch(Object.fromEntries(definitions.map((text, index) => [`${index}.yaml`, text])));

export const modelOf = (...definitions: string[]) => loadModel(folderOf(definitions));

/** The op of the last definition. */
export function opOf(...definitions: string[]): Op {
  const symbol = /^op: (\w+)/m.exec(definitions.at(-1)!)![1];
  return modelOf(...definitions).ops.find((op) => op.symbol === symbol)!;
}

/** Errors and then warnings, each as `file:line:column message`. */
export function problemsOf(...definitions: string[]): string[] {
  const loaded = new Definitions(folderOf(definitions));
  loaded.model();
  return [...loaded.problems, ...loaded.warnings].map(
    ({ file, line, column, severity, message }) =>
      `${basename(file, '.yaml')}:${line}:${column} ${severity === 'warning' ? 'warning: ' : ''}${message}`,
  );
}

function tensorOf(text: unknown) {
  const [, dtype, shape] = /^(\w*)(\[.*\])$/.exec(String(text))!;
  return { dtype: dtype || 'float32', shape: JSON.parse(shape) };
}

/** Arguments go by name. A tensor is `[2, 3]` or `int8[2, 3]`, as text; what is left out is null or inferred. */
export function verdictOn(op: Op, args: Record<string, unknown>, product = 'atlas-a2') {
  const recorded = op.params.map(({ name, kind, direction, default: fallback }) => {
    const value = name in args ? args[name] : fallback;
    if (value === undefined && direction === 'out') return {};
    if (value === undefined || value === null) return { null: true };
    if (kind === 'tensor') return { tensor: tensorOf(value) };
    if (kind === 'tensors') return { tensors: (value as unknown[]).map(tensorOf) };
    return { [kind === 'ints' || kind === 'dtype' ? kind : 'value']: value };
  });
  const verdict = explainCall(op, parseRecordedCall(JSON.stringify({ op: op.symbol, product, args: recorded })));
  return { ...verdict, message: verdict.message?.replace(`${op.symbol}: `, '') };
}
