// The vendor's many spellings of products, dtypes, formats and directions, in Chinese and English.
import type { Direction } from '../../../runtime/op/spec.js';
import { DTYPE_NAMES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, type Format } from '../../../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';

const SERIES = String.raw`(?: ?(?:训练|推理|系列|产品|加速卡|AI ?处理器|处理器|Box|异构组件|training|inference|series|products?|AI processors?|heterogeneous|components?))*`;

/** The first that matches names the product; `undefined` is one that this project does not cover. */
const PRODUCT_NAMES: readonly (readonly [string, Product | undefined])[] = [
  [String.raw`Atlas ?200I ?(?:/ ?500|DK)? ?A2|Atlas ?500 ?A2|(?:Ascend|昇腾) ?310B\d?`, 'atlas-200i-a2'],
  [String.raw`Atlas ?200 ?/ ?300 ?/ ?500|Kirin ?\w+|(?:Ascend|昇腾) ?310(?![BP])`, undefined],
  [String.raw`(?:Ascend|昇腾) ?(?:950(?:PR|DT)?|910_?95|910PR|910D)|Atlas ?(?:A5|350)`, 'ascend-950'],
  [String.raw`Atlas? ?(?:[89]00[IT]? ?)?A3|A3(?= ?(?:训练|推理))|(?:Ascend|昇腾) ?910(?:_?93|C)`, 'atlas-a3'],
  [String.raw`Atlas? ?(?:[389]00[IT]? ?)?A2|A200I ?A2|A2(?= ?(?:训练|推理))|(?:Ascend|昇腾) ?910B\d?`, 'atlas-a2'],
  [String.raw`Atlas ?(?:推理|inference|300I(?: ?(?:Duo|Pro))?)|(?:Ascend|昇腾) ?310P\d?`, 'atlas-inference'],
  [String.raw`Atlas ?(?:训练|training)|(?:Ascend|昇腾) ?910A?(?!\w)`, 'atlas-training'],
];
const PRODUCT = `(?:${PRODUCT_NAMES.map(([pattern]) => pattern).join('|')})${SERIES}`;
const JOINER = String.raw` ?(?:[、,/和与及或&]|以及|,? ?\b(?:and|or)\b)? ?`;
const EACH_PRODUCT = new RegExp(PRODUCT_NAMES.map(([pattern]) => `(${pattern})`).join('|'), 'gi');

/** Products named one after another. */
export const PRODUCT_RUN = new RegExp(`${PRODUCT}(?:${JOINER}${PRODUCT})*`, 'gi');

export function productsIn(text: string): Product[] {
  const named = [...text.matchAll(EACH_PRODUCT)].flatMap(
    ([, ...groups]) => PRODUCT_NAMES[groups.findIndex(Boolean)][1] ?? [],
  );
  return [...new Set(named)];
}

export function namesProduct(text: string): boolean {
  return text.search(EACH_PRODUCT) >= 0;
}

const DTYPE_SPELLINGS = new Map<string, Dtype>([
  ...DTYPE_NAMES.map((name) => [name, name] as const),
  ...(Object.entries({
    float: 'float32',
    fp32: 'float32',
    fp16: 'float16',
    half: 'float16',
    bf16: 'bfloat16',
    bfp16: 'bfloat16',
    double: 'float64',
    fp64: 'float64',
    boolean: 'bool',
    hif8: 'hifloat8',
    hifp8: 'hifloat8',
    float8_e4m3: 'float8_e4m3fn',
    fp8_e4m3: 'float8_e4m3fn',
    fp8_e4m3fn: 'float8_e4m3fn',
    float_e4m3fn: 'float8_e4m3fn',
    float_e5m2: 'float8_e5m2',
    fp8_e5m2: 'float8_e5m2',
    fp8_e8m0: 'float8_e8m0',
    fp4_e2m1: 'float4_e2m1',
    fp4_e1m2: 'float4_e1m2',
  }) as [string, Dtype][]),
]);

export function dtypeNamed(word: string): Dtype | undefined {
  return DTYPE_SPELLINGS.get(word.toLowerCase().replace(/^(acl|dt)_|_t$/g, ''));
}

const FORMAT_SPELLINGS = new Map<string, Format>([
  ...FORMAT_NAMES.map((name) => [name, name] as const),
  ['NZ', 'FRACTAL_NZ'],
  // Names for the axes of a tensor that is passed as ND or, with three axes, as NCL.
  ...['CHW', 'HWC', 'CDHW', 'TND', 'BSND', 'BNSD'].map((name) => [name, 'ND'] as const),
]);

export function formatNamed(word: string): Format | undefined {
  return FORMAT_SPELLINGS.get(word.toUpperCase().replace(/^(ACL_)?FORMAT_/, ''));
}

export function directionIn(text: string): Direction | undefined {
  const [reads, writes] = [
    /输入|入参|属性|\bin(put|out)?\b|attr/i.test(text),
    /输出|出参|\b(in)?out(put)?\b/i.test(text),
  ];
  return reads && writes ? 'inout' : writes ? 'out' : reads ? 'in' : undefined;
}

export const NEGATION =
  /不支持|不类型支持|暂不|不可|不能|不允许|不包[括含]|\bnot\b|n't|unsupported|\bcannot\b|\bexcept\b/i;
export const CONDITION =
  /当(?!前)|如果|若|针对|对于|(?<![暂同此])时|场景|模式下|情况下|\b(?:when|if|unless|scenarios?|in .{1,30} mode)\b/i;
export const DTYPE_WORD = /数据类型|类型|dtypes?|data ?types?/i;
export const SAME = /一致|相同|一样|相等|\bsame\b|consistent|identical|\bmatch|\bequal/i;

export function isBlank(cell = ''): boolean {
  return /^(?:[-—/\s]*|none|n\/a|无)$/i.test(cell);
}

export function otherProducts(products: readonly Product[]): Product[] {
  return PRODUCTS.filter((product) => !products.includes(product));
}
