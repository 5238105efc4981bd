// The JSON that the vendor's msopgen takes, read as the aclnn prototype that its tooling generates from it.
import { z } from 'zod';
import type { ParamKind } from '../../../runtime/op/spec.js';
import { FORMAT_NAMES } from '../../../runtime/vocabulary/formats.js';
import { isPointer } from '../../definition/names.js';
import { messageOf, UserError } from '../../support/failure.js';
import { dtypesOn } from '../facts.js';
import { dtypeNamed, formatNamed } from '../page/vocabulary.js';
import { MAX_PARAMS, type Finding, type Gap, type Reading, type StatedParam } from '../statement.js';
import { lineFinder } from './lines.js';

const ATTRIBUTE_KINDS = new Map<string, ParamKind>([
  ['int', 'int64'],
  ['float', 'double'],
  ['bool', 'bool'],
  ['str', 'string'],
  ['string', 'string'],
  ['listint', 'ints'],
  ['listfloat', 'floats'],
  ['listbool', 'bools'],
]);

const name = z
  .string()
  .trim()
  .regex(/^[A-Za-z]\w{0,79}$/, 'must be letters, digits and _');
const word = z.string().trim().toLowerCase();
const words = z.union([z.string().transform((text) => text.split(',')), z.array(z.string())]).default([]);
const need = word.pipe(z.enum(['required', 'optional', 'dynamic'])).default('required');
const tensors = z.array(z.object({ name, param_type: need, type: words, format: words })).max(MAX_PARAMS);
const attributes = z.array(z.object({ name, param_type: need, type: word, default_value: z.unknown().optional() }));
const opSchema = z.object({
  op: name,
  input_desc: tensors.default([]),
  output_desc: tensors,
  attr: attributes.max(MAX_PARAMS).default([]),
});

type TensorEntry = z.infer<typeof tensors>[number];

function camelCase(text: string): string {
  return text[0].toLowerCase() + text.slice(1).replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

function tensorParam(
  entry: TensorEntry,
  stem: string,
  direction: StatedParam['direction'],
  unread: string[],
): StatedParam {
  const optional = entry.param_type === 'optional';
  const cName = optional ? `${stem}Optional` : stem;
  const dtypes = entry.type.map((text) => dtypeNamed(text.trim()));
  const formats = entry.format.map((text) => formatNamed(text.trim()));
  if (dtypes.includes(undefined)) unread.push(`a dtype of ${cName}`);
  if (formats.includes(undefined)) unread.push(`a format of ${cName}`);
  const isKnown = (list: readonly unknown[]): boolean => list.length > 0 && !list.includes(undefined);
  return {
    name: cName,
    kind: entry.param_type === 'dynamic' ? 'tensors' : 'tensor',
    // Even outputs are const in a generated header.
    const: !cName.endsWith('Ref'),
    direction,
    optional: optional || undefined,
    dtypes: isKnown(dtypes) ? dtypesOn(undefined, () => dtypes.filter((dtype) => dtype !== undefined)) : undefined,
    formats: isKnown(formats) ? FORMAT_NAMES.filter((format) => formats.includes(format)) : undefined,
  };
}

/** Projects write defaults as JSON values or as text. */
function defaultOf(written: unknown, kind: ParamKind): StatedParam['default'] {
  const [whole, number, truth] = [z.int(), z.number(), z.boolean()];
  const schemas = {
    int64: whole,
    double: number,
    bool: truth,
    ints: whole.array(),
    floats: number.array(),
    bools: truth.array(),
  };
  if (kind === 'string') return z.string().max(1000).safeParse(written).data;
  try {
    const value: unknown = typeof written === 'string' ? JSON.parse(written.toLowerCase()) : written;
    return schemas[kind as keyof typeof schemas].safeParse(value).data;
  } catch {
    return undefined;
  }
}

function attributeParam(entry: z.infer<typeof attributes>[number], unread: string[]): StatedParam {
  const kind = ATTRIBUTE_KINDS.get(entry.type.replace(/_/g, ''));
  if (!kind) throw new UserError(`the attribute ${entry.name} has a type that aclnn cannot pass`);
  const optional = entry.param_type === 'optional' && isPointer(kind);
  const cName = camelCase(entry.name) + (optional ? 'Optional' : '');
  const isGiven = entry.param_type === 'optional' && (entry.default_value ?? '') !== '';
  const fallback = isGiven ? defaultOf(entry.default_value, kind) : undefined;
  if (isGiven && fallback === undefined) unread.push(`the default of ${cName}`);
  return {
    name: cName,
    kind,
    const: isPointer(kind) && kind !== 'string',
    optional: optional || undefined,
    default: fallback,
  };
}

function paramsOf(
  { input_desc: inputs, output_desc: outputs, attr }: z.infer<typeof opSchema>,
  unread: string[],
): StatedParam[] {
  const isIn = (list: readonly TensorEntry[], entry: TensorEntry): boolean =>
    list.some((other) => other.name === entry.name);
  const inputParams = inputs.map((entry) =>
    isIn(outputs, entry)
      ? tensorParam(entry, `${camelCase(entry.name)}Ref`, 'inout', unread)
      : tensorParam(entry, camelCase(entry.name), 'in', unread),
  );
  // Each position in the lists of dtypes is one kernel, so lists that agree everywhere mean equal dtypes.
  const withDtype = (param: StatedParam, entry: TensorEntry): StatedParam => {
    const key = ({ type }: TensorEntry): string => type.map((text) => dtypeNamed(text.trim())).join();
    const model = inputParams.find(
      (other, index) => other.kind === 'tensor' && !other.optional && key(inputs[index]) === key(entry),
    );
    const varies = new Set(Object.values(param.dtypes ?? {}).flat()).size > 1;
    return model && model !== param && varies && param.kind === 'tensor'
      ? { ...param, dtype: `${model.name}.dtype` }
      : param;
  };
  const outputParams = outputs
    .filter((entry) => !isIn(inputs, entry))
    .map((entry) =>
      withDtype(tensorParam(entry, outputs.length === 1 ? 'out' : `${camelCase(entry.name)}Out`, 'out', unread), entry),
    );
  const params = [
    ...inputParams.map((param, index) => withDtype(param, inputs[index])),
    ...attr.map((entry) => attributeParam(entry, unread)),
    ...outputParams,
  ];
  const names = [...params.map((param) => param.name), 'workspaceSize', 'executor'];
  const twice = names.find((cName, index) => names.indexOf(cName) !== index);
  if (twice) throw new UserError(`two parameters are called ${twice}`);
  return params;
}

function parseJson(text: string): unknown[] | Gap {
  try {
    return [JSON.parse(text) as unknown].flat();
  } catch (thrown) {
    const offset = /position (\d+)/.exec(messageOf(thrown))?.[1];
    return { line: lineFinder(text)(Number(offset ?? 0)), message: 'this is not valid JSON' };
  }
}

export function readOpProject(text: string): Reading {
  const entries = parseJson(text);
  if (!Array.isArray(entries)) return { findings: [], gaps: [entries] };
  const lineAt = lineFinder(text);
  const lines = [...text.matchAll(/"op"\s*:/g)].map(({ index }) => lineAt(index));
  const gaps: Gap[] = [];
  const findings = entries.flatMap((entry, index): Finding | [] => {
    const line = lines[index] ?? 1;
    // The vendor's descriptions of single-op calls and test cases have the same keys, and also shapes.
    if (
      z.object({ output_desc: z.tuple([z.object({ shape: z.array(z.unknown()) })], z.unknown()) }).safeParse(entry)
        .success
    )
      return [];
    const { data, error } = opSchema.safeParse(entry);
    try {
      if (!data) throw new UserError(`${error.issues[0].path.join('.') || 'the op'}: ${error.issues[0].message}`);
      const unread: string[] = [];
      const symbol = `aclnn${data.op[0].toUpperCase()}${data.op.slice(1)}`;
      const statement = { params: paramsOf(data, unread) };
      // As a page, so that a generated header beside it gives the prototype without hiding the dtypes.
      return { symbol, source: 'page', line, statement, gaps: unread.map((message) => ({ line, message })) };
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      gaps.push({ line, message: thrown.message });
      return [];
    }
  });
  return { findings, gaps };
}
