/** Each dtype's `aclDataType` value, its width in bits, and its class for promotion and casts. */
export const DTYPES = {
  float32: { code: 0, bits: 32, category: 'float' },
  float16: { code: 1, bits: 16, category: 'float' },
  int8: { code: 2, bits: 8, category: 'integer' },
  int32: { code: 3, bits: 32, category: 'integer' },
  uint8: { code: 4, bits: 8, category: 'integer' },
  int16: { code: 6, bits: 16, category: 'integer' },
  uint16: { code: 7, bits: 16, category: 'integer' },
  uint32: { code: 8, bits: 32, category: 'integer' },
  int64: { code: 9, bits: 64, category: 'integer' },
  uint64: { code: 10, bits: 64, category: 'integer' },
  float64: { code: 11, bits: 64, category: 'float' },
  bool: { code: 12, bits: 8, category: 'bool' },
  string: { code: 13, bits: 8, category: 'opaque' },
  complex64: { code: 16, bits: 64, category: 'complex' },
  complex128: { code: 17, bits: 128, category: 'complex' },
  bfloat16: { code: 27, bits: 16, category: 'float' },
  int4: { code: 29, bits: 4, category: 'opaque' },
  uint1: { code: 30, bits: 1, category: 'opaque' },
  complex32: { code: 33, bits: 32, category: 'complex' },
  hifloat8: { code: 34, bits: 8, category: 'opaque' },
  float8_e5m2: { code: 35, bits: 8, category: 'opaque' },
  float8_e4m3fn: { code: 36, bits: 8, category: 'opaque' },
  float8_e8m0: { code: 37, bits: 8, category: 'opaque' },
  float6_e3m2: { code: 38, bits: 6, category: 'opaque' },
  float6_e2m3: { code: 39, bits: 6, category: 'opaque' },
  float4_e2m1: { code: 40, bits: 4, category: 'opaque' },
  float4_e1m2: { code: 41, bits: 4, category: 'opaque' },
  hifloat4: { code: 42, bits: 4, category: 'opaque' },
} as const;

export type Dtype = keyof typeof DTYPES;

export const DTYPE_NAMES = Object.keys(DTYPES) as readonly Dtype[];

export function isDtype(name: unknown): name is Dtype {
  return typeof name === 'string' && Object.hasOwn(DTYPES, name);
}
