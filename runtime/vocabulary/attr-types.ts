/** The types of a single op's attributes, one for each `aclopSetAttr` function. */
export const ATTR_TYPES = [
  'bool',
  'int',
  'float',
  'string',
  'dtype',
  'bools',
  'ints',
  'floats',
  'strings',
  'dtypes',
  'intLists',
] as const;
