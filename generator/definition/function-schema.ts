// The shape of a plain C function's definition: a helper, which programs call, or a function that node-cann calls.
import { z } from 'zod';
import { PARAM_KINDS } from './names.js';
import { opSchema, paramSchema } from './schema.js';

export const LIBRARIES = ['runtime', 'nnopbase', 'op-executor', 'op-compiler'] as const;

/** A named type, its stars and its brackets: no room for code. */
export const C_TYPE = /^(?:const )?([A-Za-z]\w*)(?:\*(?: const)?)*(?:\[\](?:\[[1-9]\d{0,5}\])?)?$/;

const identifier = opSchema.shape.params.unwrap().keyType;
const common = opSchema.pick({ format: true, summary: true, releases: true }).shape;
const direction = z.enum(['in', 'out']).optional().describe('An output is a pointer through which it answers.');

const helperType = z.enum([...PARAM_KINDS, 'float[]', 'int8[]', 'uint8[]', 'int64[]', 'uint64[]']);

const helperParam = z.strictObject({
  type: helperType.describe('The kind of parameter. One that ends in [] is an array in host memory.'),
  const: paramSchema.shape.const,
  direction,
  optional: paramSchema.shape.optional,
  note: paramSchema.shape.note,
  as: z.enum(['format', 'dtype']).optional().describe('The enum whose value an integer holds.'),
  length: identifier.optional().describe("The parameter that holds an array's length."),
  shape: identifier.optional().describe("The parameter that holds the sizes whose product is an array's length."),
  freeWith: z.enum(['free', 'delete[]']).optional().describe('How to release an array that the library allocates.'),
});

export const helperSchema = z.strictObject({
  helper: opSchema.shape.op.describe('The C name of a function with a single phase.'),
  ...common,
  returns: z.literal('int32').optional().describe('Where it returns a value in place of a status.'),
  params: z.record(identifier, z.union([paramSchema.shape.type.unwrap(), helperParam])).describe('In C order.'),
});

const cType = z.string().regex(C_TYPE, 'must be a C type, such as size_t, const char* or aclTensorDesc*[]');

const functionParam = z.strictObject({
  type: cType.describe('Its C type.'),
  direction,
  note: paramSchema.shape.note,
  length: identifier.optional().describe('The parameter that counts the bytes at a device address.'),
  capacity: z.int().min(1).max(65536).optional().describe('The bytes of room that an output string needs.'),
});

export const functionSchema = z.strictObject({
  function: z
    .string()
    .regex(/^acl\w{1,99}$/, 'must be a C name such as aclrtMalloc')
    .describe('The C name of a function that node-cann itself calls.'),
  ...common,
  library: z.enum(LIBRARIES).describe('Where it is looked for.'),
  optional: z.boolean().optional().describe('node-cann works where the library lacks it.'),
  calledFrom: z.enum(['c++', 'typescript']).optional().describe('For typescript, it gets a generated binding.'),
  onDevice: z.boolean().optional().describe("It acts on the thread's device, which its binding takes first."),
  returns: cType.optional().describe("By default, the library's status."),
  params: z.record(identifier, z.union([cType, functionParam])).describe('In C order.'),
});

export type HelperData = z.infer<typeof helperSchema>;
export type FunctionData = z.infer<typeof functionSchema>;
