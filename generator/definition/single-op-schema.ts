// The shape of a definition for the single-op API.
import { z } from 'zod';
import { ATTR_TYPES } from '../../runtime/vocabulary/attr-types.js';
import { opSchema, paramSchema } from './schema.js';

const name = opSchema.shape.params.unwrap().keyType;

const input = paramSchema
  .pick({
    optional: true,
    default: true,
    dtypes: true,
    rank: true,
    formats: true,
    shape: true,
    dtype: true,
    overwritable: true,
    note: true,
  })
  .extend({
    type: z
      .enum(['tensor', 'ints'])
      .optional()
      .describe('ints is a list of sizes or axes, passed as an int64 constant.'),
  });

const output = paramSchema.pick({
  dtypes: true,
  rank: true,
  formats: true,
  shape: true,
  dtype: true,
  defaultShape: true,
  defaultDtype: true,
  dynamicShape: true,
  note: true,
});

const attr = paramSchema.pick({ dtypes: true, note: true }).extend({
  type: z.enum(ATTR_TYPES).describe("CANN's type for the attribute."),
  default: paramSchema.shape.default.describe("CANN's own default, for rules to read. Without one it is required."),
  asInt: z.boolean().optional().describe('CANN takes this dtype as an Int that holds its code.'),
});

export const singleOpSchema = z.strictObject({
  aclop: z
    .string()
    .regex(/^[A-Z]\w{0,99}$/, 'must be an op type such as MatMul')
    .describe('The op type, as aclopExecuteV2 takes it.'),
  ...opSchema.pick({
    format: true,
    summary: true,
    deprecated: true,
    products: true,
    let: true,
    rules: true,
    example: true,
    breaks: true,
  }).shape,
  inputs: z.record(name, input).optional().describe("In the op's order."),
  attrs: z.record(name, attr).optional(),
  outputs: z.record(name, output).optional().describe("In the op's order."),
});

export type SingleOpData = z.infer<typeof singleOpSchema>;
