// What CANN, C, PyTorch and NumPy call the things that definitions name, so that a message can give our word.
import { isDtype } from '../../runtime/vocabulary/dtypes.js';
import { isFormat } from '../../runtime/vocabulary/formats.js';
import { C_TYPES, PARAM_KINDS } from './names.js';

type Spellings = readonly (readonly [RegExp, string])[];

const PRODUCTS: Spellings = [
  [/^(ascend)?(91093\w*|910c)$|^(atlas)?(800[it])?a3/, 'atlas-a3'],
  [/^(ascend)?310b\w*$|^(atlas)?(200i|500a2)/, 'atlas-200i-a2'],
  [/^(ascend)?910b\w*$|^(atlas)?(800[it])?a2/, 'atlas-a2'],
  [/^(ascend|atlas)?(950|91095)\w*$|^(atlas)?a5$/, 'ascend-950'],
  [/^(ascend)?310p\w*$|^(atlas)?(300[iv]|inference)/, 'atlas-inference'],
  [/^(ascend)?910(a|pro\w*|premium\w*)?$|^(atlas)?training/, 'atlas-training'],
];

const DTYPES: Spellings = [
  [/^half$/, 'float16'],
  [/^(float|single)$/, 'float32'],
  [/^double$/, 'float64'],
  [/^(bf16|bfp16|bfloat)$/, 'bfloat16'],
  [/^(hif8|hifp8)$/, 'hifloat8'],
  [/^(fp8_?|float8_?)?e4m3(fn)?$/, 'float8_e4m3fn'],
  [/^fp?(\d.*)$/, 'float$1'],
  [/^[is](\d+)$/, 'int$1'],
  [/^u(\d+)$/, 'uint$1'],
  [/^int$/, 'int32'],
  [/^long$/, 'int64'],
  [/^short$/, 'int16'],
  [/^char$/, 'int8'],
  [/^byte$/, 'uint8'],
  [/^boolean$/, 'bool'],
  [/^cfloat$/, 'complex64'],
  [/^cdouble$/, 'complex128'],
];

const KINDS: Spellings = [
  [/^(tensor ?list|tensor\[\])$/, 'tensors'],
  [/^(scalar ?list|scalar\[\])$/, 'scalars'],
  [/^(int(64)?(array|list|\[\])|list_?int)$/, 'ints'],
  [/^(float(array|list|\[\])|list_?float)$/, 'floats'],
  [/^(bool(array|list|\[\])|list_?bool)$/, 'bools'],
  [/^(str|text)$/, 'string'],
  [/^boolean$/, 'bool'],
  [/^(integer|long)$/, 'int64'],
  [/^(number|float64)$/, 'double'],
  [/^float32$/, 'float'],
  [/^data_?type$/, 'dtype'],
];

const DIRECTIONS: Spellings = [
  [/^inputs?$/, 'in'],
  [/^outputs?$/, 'out'],
  [/^(in(put)?\W?out(put)?|in\W?place|ref|both)$/, 'inout'],
];

const KEYS: Spellings = [
  [/^(parameters|args|arguments|inputs|outputs|attrs)$/, 'params'],
  [/^(description|desc|doc|comment)$/, 'summary note'],
  [/^(name|symbol)$/, 'op'],
  [/^(checks|constraints|conditions)$/, 'rules'],
  [/^(check|condition|assert|expr)$/, 'require'],
  [/^(msg|error)$/, 'message'],
  [/^(if)$/, 'when'],
  [/^(soc|socs|chips?|devices?|platforms?)$/, 'products'],
  [/^versions?$/, 'releases'],
  [/^(ndim|dims?)$/, 'rank'],
  [/^(kind)$/, 'type'],
  [/^(dir|io)$/, 'direction'],
  [/^nullable$/, 'optional'],
];

function lookUp(spellings: Spellings, word: string): string | undefined {
  const found = spellings.find(([pattern]) => pattern.test(word));
  return found && (found[1].includes('$') ? word.replace(...found) : found[1]);
}

/** A bare 910B is how the vendor's build files name the A2. */
export function meantProduct(name: string): string | undefined {
  return lookUp(PRODUCTS, name.toLowerCase().replace(/[^a-z0-9]/g, ''));
}

export function meantDtype(name: string): string | undefined {
  const bare = name.toLowerCase().replace(/^(\w+(::|\.))?(acl_|dt_)?|_t$/g, '');
  return [bare, lookUp(DTYPES, bare)].find(isDtype);
}

export function meantFormat(name: string): string | undefined {
  const bare = name.toUpperCase().replace(/^(\w+::)?(ACL_)?FORMAT_/, '');
  return [bare, `FRACTAL_${bare}`].find(isFormat);
}

/** For a parameter's type or direction. */
export function meantValue(name: string): string | undefined {
  const bare = name.replace(/\bconst\b|[\s*]/g, '').toLowerCase();
  const kind = PARAM_KINDS.find((other) => C_TYPES[other].replace('*', '').toLowerCase() === bare);
  return kind ?? lookUp([...KINDS, ...DIRECTIONS], bare);
}

export function meantKey(name: string, known: readonly string[]): string | undefined {
  const keys = lookUp(KEYS, name.toLowerCase())?.split(' ');
  return keys?.find((key) => known.includes(key));
}
