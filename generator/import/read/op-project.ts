// The JSON that the vendor's msopgen takes, read as the aclnn prototype that its tooling generates from it.
import { z } from 'zod';
import { messageOf } from '../../../runtime/errors.js';
import type { ParamKind } from '../../../runtime/op/spec.js';
import { UserError } from '../../support/failure.js';
import { attributeKind, MAX_KERNELS, PARAM_NAME, Unread } from '../opdef/declaration.js';
import type { Attribute, Column, OpDeclaration } from '../opdef/declaration.js';
import { generatedFrom } from '../opdef/generated.js';
import { dtypeNamed, formatNamed } from '../page/vocabulary.js';
import { MAX_PARAMS, type Finding, type Gap, type Reading, type StatedParam } from '../statement.js';
import { lineFinder } from './lines.js';

const name = z.string().trim().regex(PARAM_NAME, 'must be letters, digits and _');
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

function attributeOf(entry: z.infer<typeof attributes>[number], line: number): Attribute {
  const kind = attributeKind(entry.type);
  if (!kind) throw new UserError(`the attribute ${entry.name} has a type that aclnn cannot pass`);
  const isGiven = (entry.default_value ?? '') !== '';
  const fallback = isGiven ? (defaultOf(entry.default_value, kind) ?? new Unread(line)) : undefined;
  return { name: entry.name, kind, isOptional: entry.param_type === 'optional', default: fallback };
}

function columnOf({ type, format }: z.infer<typeof tensors>[number], line: number): Column {
  const read = <T>(list: readonly string[], named: (text: string) => T | undefined): T[] | Unread | undefined => {
    const items = list.map((text) => named(text.trim()));
    if (list.length === 0) return undefined;
    return items.length <= MAX_KERNELS && items.every((item) => item !== undefined) ? items : new Unread(line);
  };
  // A single dtype holds for every kernel.
  return { dtypes: read(type, dtypeNamed), isSet: type.length === 1, formats: read(format, formatNamed) };
}

function declarationOf({ op, input_desc, output_desc, attr }: z.infer<typeof opSchema>, line: number): OpDeclaration {
  const entries = [...input_desc, ...output_desc];
  return {
    name: op,
    ports: entries.map((entry, index) => ({
      name: entry.name,
      need: entry.param_type,
      isOutput: index >= input_desc.length,
    })),
    attributes: attr.map((entry) => attributeOf(entry, line)),
    kernels: [{ columns: entries.map((entry) => columnOf(entry, line)) }],
  };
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
      const [generated] = generatedFrom(declarationOf(data, line), line);
      // As a page, so that an OpDef beside it, which is made from it and then edited, can outrank it.
      return { ...generated, source: 'page', line, statement: { ...generated.statement, exposure: 'public' } };
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      gaps.push({ line, message: thrown.message });
      return [];
    }
  });
  return { findings, gaps };
}
