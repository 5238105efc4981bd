// For each C type, a value to pass that no other parameter of the call has, and what the library should receive.
import { empty, type Tensor } from 'node-cann';

export interface Sample {
  given: unknown;
  expected: unknown;
}

export interface Place {
  /** Among the op's parameters. */
  position: number;
  /** Among those of the same C type. */
  ordinal: number;
  /** Booleans can only be told apart over several calls. */
  round: number;
  isWritten: boolean;
  /** A view would go through a temporary. */
  isDense: boolean;
  /** Whether integers fill their type. Small ones are for ops whose output's size follows from them. */
  isWide: boolean;
}

/** The vendor's codes, stated here again so that the runtime's table is not its own witness. */
const DTYPE_CODES = {
  float16: 1,
  int32: 3,
  int64: 9,
  bfloat16: 27,
  uint8: 4,
  int16: 6,
  float64: 11,
  bool: 12,
} as const;
const DTYPES = Object.keys(DTYPE_CODES) as (keyof typeof DTYPE_CODES)[];
const [INT8, INT64, DOUBLE] = [2, 9, 11];
/** Room for any output that small inputs lead to. */
const OUTPUT_ROWS = 2 ** 16;

const pool = new Map<string, Sample>();

function makeTensor(key: number, { isWritten, isDense }: Place): Sample {
  if (isWritten) {
    const shape = [OUTPUT_ROWS + key, 16];
    return { given: empty(shape, { dtype: 'int8' }), expected: { dtype: INT8, shape, strides: [16, 1], offset: 0 } };
  }
  const dtype = DTYPES[key % DTYPES.length];
  if (isDense) {
    const shape = [3, key + 2];
    return {
      given: empty(shape, { dtype }),
      expected: { dtype: DTYPE_CODES[dtype], shape, strides: [key + 2, 1], offset: 0 },
    };
  }
  const whole = empty([2, key + 3], { dtype });
  const given = whole.slice(1, 1);
  whole.dispose();
  return { given, expected: { dtype: DTYPE_CODES[dtype], shape: [2, key + 2], strides: [key + 3, 1], offset: 1 } };
}

function tensorSample(key: number, place: Place): Sample {
  const name = `${key} ${place.isWritten || `dense ${place.isDense}`}`;
  const sample = pool.get(name) ?? makeTensor(key, place);
  pool.set(name, sample);
  return sample;
}

export function releaseSamples() {
  for (const { given } of pool.values()) (given as Tensor).dispose();
  pool.clear();
}

function integer(wide: bigint, { position, isWide }: Place): Sample {
  const value = (isWide ? wide : 1n) + BigInt(position);
  return { given: Number.isSafeInteger(Number(value)) ? Number(value) : value, expected: String(value) };
}

function scalar(place: Place): Sample {
  const { given, expected } = integer(-(2n ** 61n), place);
  if (place.position % 2 === 0) return { given, expected: [String(INT64), expected] };
  const real = place.position + 0.1;
  return { given: real, expected: [String(DOUBLE), String(new BigInt64Array(Float64Array.of(real).buffer)[0])] };
}

function same(value: unknown): Sample {
  return { given: value, expected: value };
}

function list(...members: Sample[]): Sample {
  return { given: members.map(({ given }) => given), expected: members.map(({ expected }) => expected) };
}

const SAMPLERS: Record<string, (place: Place) => Sample> = {
  'aclTensor*': (place) => tensorSample(2 * place.position, place),
  'aclTensorList*': (place) => list(...[0, 1].map((member) => tensorSample(2 * place.position + member, place))),
  'aclScalar*': scalar,
  'aclScalarList*': (place) => list(scalar(place), scalar({ ...place, position: place.position + 101 })),
  'aclIntArray*': (place) => list(integer(-(2n ** 62n), place), integer(2n ** 40n, { ...place, position: 1 })),
  'aclFloatArray*': ({ position }) => same([position + 0.25, 0.5, 1.5]),
  'aclBoolArray*': ({ position }) => same(Array.from({ length: position + 2 }, (_, index) => index % 3 === 0)),
  int64_t: (place) => integer(-(2n ** 60n) - 99n, place),
  uint64_t: (place) => integer(2n ** 63n + 2n ** 33n, place),
  int32_t: (place) => integer(-(2n ** 30n), place),
  int: (place) => integer(-(2n ** 29n), place),
  uint32_t: (place) => integer(2n ** 31n, place),
  int8_t: (place) => integer(-120n, place),
  bool: ({ ordinal, round }) => same((((ordinal + 1) >> round) & 1) === 1),
  double: ({ position }) => same(position + 0.1),
  float: ({ position }) => same(position + 0.75),
  'char*': ({ position }) => same(`文本 ${position}`),
  aclDataType: ({ ordinal }) => ({ given: DTYPES[ordinal], expected: String(DTYPE_CODES[DTYPES[ordinal]]) }),
};

export function bareType(type: string) {
  return type.replace(/\bconst\b|\s/g, '');
}

export function sampleOf(type: string, place: Place): Sample {
  return SAMPLERS[bareType(type)](place);
}
