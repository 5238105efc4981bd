// The signature, doc comment and facts of a single-phase helper's wrapper. `T` is node-cann/bindings.
import { isArrayKind, visibleParams } from '../../runtime/helper/params.js';
import type { ArrayKind } from '../../runtime/helper/spec.js';
import type { Helper, HelperParam } from '../model/helper.js';
import { plainType } from './signature.js';
import { commentText, identifier, quoted } from '../source/text.js';

/** No category's name has an underscore. */
export const HELPERS_FILE = 'single_phase';

const ARRAY_TYPES: Readonly<Record<ArrayKind, { in: string; out: string }>> = {
  'float[]': { in: 'Float32Array | readonly number[]', out: 'Float32Array' },
  'int8[]': { in: 'Int8Array | readonly number[]', out: 'Int8Array' },
  'uint8[]': { in: 'Uint8Array | readonly number[]', out: 'Uint8Array' },
  'int64[]': { in: 'T.Ints', out: 'number[]' },
  'uint64[]': { in: 'T.Ints', out: 'BigUint64Array' },
};

function typeOf({ kind, direction, as, optional }: HelperParam): string {
  if (as) return as === 'format' ? 'T.Format' : 'T.Dtype';
  const type = isArrayKind(kind) ? ARRAY_TYPES[kind][direction] : direction === 'out' ? 'number' : plainType({ kind });
  return optional ? `${type} | null | undefined` : type;
}

export function helperSignature({ params, returns }: Helper): string {
  const inputs = visibleParams(params, 'in');
  const outputs = visibleParams(params, 'out');
  const lastRequired = inputs.findLastIndex(({ optional }) => !optional);
  const labelled = (param: HelperParam, mark = ''): string => `${identifier(param.name)}${mark}: ${typeOf(param)}`;
  const list = inputs.map((param, index) => labelled(param, index > lastRequired ? '?' : ''));
  const tuple = `[${outputs.map((param) => labelled(param)).join(', ')}]`;
  const result = outputs.length > 1 ? tuple : outputs.length === 1 ? typeOf(outputs[0]) : returns ? 'number' : 'void';
  return `(${list.join(', ')}) => ${result}`;
}

export function helperDoc({ symbol, summary, params }: Helper): string[] {
  const notes = visibleParams(params, 'in').flatMap(({ name, note }) =>
    note ? `@param ${identifier(name)} ${commentText(note)}` : [],
  );
  return [commentText(summary), '', `Calls \`${symbol}\`, which runs at once, on the host.`, ...notes];
}

export function helperSpecSource({ params, returns }: Helper): string {
  const lines = params.map(({ cType, note, ...facts }) => {
    const entries = Object.entries(facts).map(
      ([key, value]) => `${key}: ${typeof value === 'string' ? quoted(value) : value}`,
    );
    return `\n    { ${entries.join(', ')} },`;
  });
  return `{\n${returns ? `  returns: '${returns}',\n` : ''}  params: [${lines.join('')}\n  ],\n}`;
}
