// The shape of definition files. The JSON Schema for editors is made from this.
import { z } from 'zod';
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { MAX_PARAMS, MAX_RELEASES, MAX_RULES } from './limits.js';
import { PARAM_KINDS } from './names.js';

export const FORMAT_VERSION = 1;

const identifier = z
  .string()
  .regex(/^(?!__)[A-Za-z_]\w{0,99}$/, 'must be a C identifier: letters, digits and _, not starting with __');
const symbol = z
  .string()
  .regex(/^acl(nn)?[A-Z]\w{0,99}$/, 'must be a C name that starts with aclnn, such as aclnnRoll');
const text = z.string();
const oneOrMany = <T extends z.ZodType>(item: T): z.ZodUnion<[T, z.ZodArray<T>]> => z.union([item, z.array(item)]);

const atom = z.union([z.string(), z.number(), z.boolean()]);
const expression = z.union([atom, z.array(atom)]);
const dtypeList = oneOrMany(z.string().meta({ examples: DTYPE_NAMES }));
const dtypes = z
  .union([dtypeList, z.record(z.string(), dtypeList)])
  .describe('Dtypes and named sets, or those by product. +name adds and -name removes.');
const products = oneOrMany(z.string().meta({ examples: PRODUCTS })).describe('Products or product groups.');
const format = z.string().meta({ examples: FORMAT_NAMES });
const status = z.int().positive();
const sketch = z.record(z.string(), z.unknown());
const breaks = z.union([z.literal('never'), sketch]);
const kind = z.enum(PARAM_KINDS).describe('The kind of parameter, which gives its C type.');

/** One form, several, or a choice among them by a value or by conditions. */
export type SizesData = Expression | Expression[] | { [key: string]: SizesData };

const sizes: z.ZodType<SizesData> = z.lazy(() => z.union([atom, z.array(expression), z.record(z.string(), sizes)]));
const dtypeRows = z.array(z.array(oneOrMany(z.string().meta({ examples: DTYPE_NAMES }).nullable())));

const paramFacts = {
  type: kind.optional(),
  const: z.boolean().optional().describe('Whether the C type is const. By default, pointers to inputs are.'),
  direction: z.enum(['in', 'out', 'inout']).optional(),
  optional: z.boolean().optional().describe('May be a null pointer.'),
  default: expression.optional().describe('The value where the caller leaves it out.'),
  dtypes: dtypes.optional(),
  rank: oneOrMany(z.union([z.int(), z.string()]))
    .optional()
    .describe('Allowed numbers of axes: 2, 0..8, 1.., [2, 4] or any.'),
  formats: oneOrMany(format).optional().describe('Allowed formats; public is every untiled one; or any.'),
};

const param = z.strictObject({
  ...paramFacts,
  note: text.optional().describe('What the parameter means, for the docs.'),
  values: z
    .union([z.string(), z.array(z.string()), z.record(z.string(), z.int())])
    .optional()
    .describe('Names for an integer mode, a shared set of such names, or the known values of a string.'),
  nullStatus: status.optional().describe('The status for a null pointer, where it is not 161001.'),
  passAs: format.optional().describe('The format in which to pass a tensor that states none.'),
  storedAs: format.optional().describe('The tiled format in which the op leaves a tensor that it writes.'),
  shape: expression.optional().describe('The shape that it must have. An omitted output gets it.'),
  sizes: sizes.optional().describe('Its shape in named sizes: [B, S, N * D], a list of such forms, or a choice.'),
  defaultSizes: sizes.optional().describe('As sizes, for an omitted output; a given one may differ.'),
  dtype: expression.optional().describe('The dtype that it must have. An omitted output gets it.'),
  defaultShape: expression.optional().describe('The shape of an omitted output; a given one may differ.'),
  defaultDtype: expression.optional().describe('The dtype of an omitted output; a given one may differ.'),
  defaultFormat: expression.optional().describe('The format of an omitted output.'),
  when: expression.optional().describe('Where false, an omitted optional output stays null.'),
  dynamicShape: z.boolean().optional().describe('The op rewrites the shape; the inferred one is the largest.'),
  sentAs: expression.optional().describe('What the wrappers pass to the library in place of the value given.'),
  finalShape: expression.optional().describe('The true shape of a dynamic output, where the op does not report it.'),
  contiguous: z.boolean().optional().describe('The library ignores its strides, so a view goes through a copy.'),
  storage: z.enum(['shape', 'flat']).optional().describe('The library reads its sizes from a storage of this form.'),
  overwritable: z.boolean().optional().describe('An output may be this very input. Otherwise the op gets a copy.'),
  writeOnly: z.boolean().optional().describe('The op replaces every element of this inout tensor, and reads none.'),
  usedInPhase1: z.boolean().optional().describe('Phase 1 itself reads or writes its data, outside the stream.'),
  chunk: z.int().positive().optional().describe('The most members that one call takes; longer lists are split.'),
});

const rule = z.strictObject({
  require: expression.optional().describe('The call is refused where this is false.'),
  accept: expression.optional().describe('The call is accepted at once where this is true.'),
  use: text.optional().describe('A shared check, axis(dim, self); or out.shape, key.sizes or sizes, to run it here.'),
  dtypesOf: z
    .array(identifier)
    .max(MAX_PARAMS)
    .optional()
    .describe('The parameters whose dtypes must match one of the rows.'),
  rows: z
    .union([dtypeRows, z.record(z.string(), dtypeRows)])
    .optional()
    .describe('Allowed rows, or those by product. A cell is a dtype, a set, a list, x.dtype, null (absent) or any.'),
  message: text.optional().describe('{expression} shows a value; {name(x)} shows what x is called.'),
  status: status.optional().describe('161002 by default.'),
  param: text.optional().describe('The parameter to blame; by default the first that the rule reads.'),
  when: expression.optional().describe('The rule applies only where this is true.'),
  for: text.optional().describe('"dim of dims" runs the rule on each item; index is its position.'),
  products: products.optional(),
  since: text.optional().describe('The first release with this rule.'),
  before: text.optional().describe('The first release without this rule.'),
  first: z.boolean().optional().describe('Run before dtypes, ranks and formats are checked.'),
  guard: z.boolean().optional().describe('The library crashes or hangs where this fails, so it always runs.'),
  raw: z.boolean().optional().describe('The wrappers prevent its breach, so only explain runs it.'),
  id: text.optional().describe('A name for `without` and `breaks`.'),
  breaks: breaks.optional().describe('What to change in the example so that this rule fails.'),
});

const version = z.literal(FORMAT_VERSION).optional().describe('The version of the definition format.');
const lets = z.record(z.string(), expression).optional().describe('Named expressions: name, or name(a, b).');
const checks = z.record(z.string(), z.array(rule)).optional().describe('Shared checks: name(a, b) to rules.');

const inheritable = {
  format: version,
  summary: text.optional().describe('One line on what the op does.'),
  extends: oneOrMany(text).optional().describe('Families or ops to inherit from.'),
  rename: z.record(z.string(), identifier).optional().describe("Inherited parameter names to this op's."),
  without: z.array(text).max(MAX_RULES).optional().describe('Ids of inherited rules to leave out.'),
  products: products.optional(),
  params: z
    .record(identifier, z.union([kind, param]))
    .optional()
    .describe('In C order, without workspaceSize and executor.'),
  let: lets,
  rules: z.array(rule).optional().describe("The op's conditions, in the library's order."),
  guards: z
    .array(text)
    .max(MAX_RULES)
    .optional()
    .describe('Ids of further checks that always run, such as out.shape or x.rank.'),
  example: sketch.optional().describe('A valid call, for the generated tests.'),
  breaks: z.record(z.string(), breaks).optional().describe('By rule id, what to change in the example to break it.'),
};

const change = z.strictObject({
  products: products.optional(),
  order: z
    .array(identifier)
    .max(MAX_PARAMS)
    .optional()
    .describe("That release's parameters, where they differ in number or order."),
  params: z
    .record(identifier, z.strictObject({ ...paramFacts, cName: identifier.optional().describe('Its name there.') }))
    .optional(),
});

export const paramSchema = param;

export const opSchema = z.strictObject({
  op: symbol.describe('The C name of phase 2; phase 1 adds GetWorkspaceSize.'),
  ...inheritable,
  inplaceOf: symbol.optional().describe('The op whose result this one writes into its inout parameter.'),
  releases: z.array(text).max(MAX_RELEASES).optional().describe('The releases known to have the op.'),
  changes: z.record(z.string(), change).optional().describe('By release, or comma-separated releases, what differs.'),
  deprecated: text.optional().describe('Why, and what to use instead.'),
  unread: z.array(text).optional().describe('What the importer could not read.'),
});

export const familySchema = z.strictObject({ family: text.describe('The name that ops extend.'), ...inheritable });

export const librarySchema = z.strictObject({
  format: version,
  knownReleases: z.array(text).optional(),
  completeReleases: z.array(text).optional().describe('Releases imported from a whole toolkit, which lack no op.'),
  productGroups: z.record(z.string(), z.array(text)).optional(),
  dtypeSets: z.record(identifier, dtypes).optional(),
  valueSets: z.record(z.string(), z.record(z.string(), z.int())).optional(),
  let: lets,
  checks,
});

export type Expression = z.infer<typeof expression>;
export type DtypesData = z.infer<typeof dtypes>;
export type ParamData = z.infer<typeof param>;
export type RuleData = z.infer<typeof rule>;
export type BreaksData = z.infer<typeof breaks>;
export type ChangeData = z.infer<typeof change>;
export type OpData = z.infer<typeof opSchema>;
export type FamilyData = z.infer<typeof familySchema>;
export type LibraryData = z.infer<typeof librarySchema>;
