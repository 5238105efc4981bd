// The error conditions that can be turned into rules. Each form must match a whole condition, with Ⓝ for parameters.
import type { ParamKind } from '../../../runtime/op/spec.js';
import type { StatedParam } from '../statement.js';

export interface Subject {
  /** The parameters that the condition names, in order. */
  readonly named: readonly StatedParam[];
  readonly numbers: readonly number[];
  readonly params: readonly StatedParam[];
}

/** Calls of shared checks: none where the parameters' own facts cover it, `undefined` where the kinds do not fit. */
type Translate = (subject: Subject) => readonly string[] | undefined;

const INTEGERS: readonly ParamKind[] = ['int64', 'int32', 'int', 'int8', 'uint64', 'uint32'];
const NUMBERS: readonly ParamKind[] = [...INTEGERS, 'double', 'float'];
const DTYPE = '(?:数据类型|dtype|类型|datatypes?)';
const DIFFER =
  '(?:不(?:一致|相同|一样|相等|同|保持一致)|(?:are|is)(?:inconsistent|different|notthesame|notconsistent)|differ|donotmatch)';
const CANNOT = '(?:无法|不能|不满足|不支持|不可)';
const NOT = '(?:不等于|不为|不是|isnot(?:equalto)?)';
const RANK = '(?:shape)?(?:维度数?|维数|dim|shape|(?:numberof)?dimensions?)';
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const ELEMENT = '(?:中|内)?(?:某个?|存在|有|数值中存在)(?:元素|数值|值)*';

const areAll = (named: readonly StatedParam[], ...kinds: ParamKind[]): boolean =>
  named.every(({ kind }) => kind && kinds.includes(kind));

/** Pages also say "shapes differ" of tensors that need only fit together, as their ranks can show. */
export function canShareShape([first, ...others]: readonly StatedParam[]): boolean {
  return others.every(({ ranks }) => !ranks || !first.ranks || ranks.some((rank) => first.ranks?.includes(rank)));
}

function each(kinds: readonly ParamKind[], call: (name: string, numbers: readonly number[]) => string): Translate {
  return ({ named, numbers }) => (areAll(named, ...kinds) ? named.map(({ name }) => call(name, numbers)) : undefined);
}

/** Holds each of the others against the first. */
function pairs(check: string, ...kinds: ParamKind[]): Translate {
  return ({ named }) =>
    named.length > 1 && areAll(named, ...kinds)
      ? named.slice(1).map(({ name }) => `${check}(${name}, ${named[0].name})`)
      : undefined;
}

function differing(trait: string): string {
  return `Ⓝ(?:之间)?${trait}(?:[与和]Ⓝ${trait}?)?${DIFFER}|Ⓝ[与和]Ⓝ${trait}${DIFFER}|${trait}ofⓃ${DIFFER}`;
}

const holdsPromoted: Translate = ({ named, params }) => {
  const out = named.at(-1);
  const operands =
    named.length > 1
      ? named.slice(0, -1)
      : params.filter(({ kind, direction }) => kind === 'tensor' && direction !== 'out');
  const fits =
    out?.direction !== 'in' &&
    operands.length === 2 &&
    areAll([...operands, ...named], 'tensor') &&
    operands.every(({ optional }) => !optional);
  return fits ? [`holds(${out?.name}, promote(${operands.map(({ name }) => `${name}.dtype`).join(', ')}))`] : undefined;
};

const axisOf: Translate = ({ named, params }) => {
  const [dim] = named;
  const tensor = named.find(({ kind }) => kind === 'tensor') ?? params.find(({ kind }) => kind?.startsWith('tensor'));
  if (tensor?.kind !== 'tensor' || !/dim|ax[ie]s/i.test(dim.name)) return undefined;
  return areAll([dim], 'ints')
    ? [`axes(${dim.name}, ${tensor.name})`]
    : areAll([dim], ...INTEGERS)
      ? [`axis(${dim.name}, ${tensor.name})`]
      : undefined;
};

const FORMS: readonly (readonly [string, Translate])[] = [
  ['[^或]*(?:空指针|nullptr|nullpointers?)', () => []],
  [
    `(?:Ⓝ|输入|输出|[和或])*(?:列表)?(?:中?tensor)?(?:${DTYPE}|数据格式|维度|[和或、/])+不(?:在支持范围之?内|支持)|Ⓝ不是支持${DTYPE}`,
    () => [],
  ],
  [
    `(?:${DTYPE}|(?:data)?formats?|and|or)+ofⓃ(?:is|are)(?:notsupported|notwithinsupportedrange|outofsupportedrange)`,
    () => [],
  ],
  ['.{0,12}(?:平台|产品型号|处理器|芯片|socversion).{0,16}|.*内部.*', () => []],
  [differing(DTYPE), pairs('sameDtype', 'tensor')],
  [
    differing('(?:shapes?|形状)'),
    (subject) => (canShareShape(subject.named) ? pairs('sameShape', 'tensor')(subject) : undefined),
  ],
  [differing('(?:数据格式|(?:data)?formats?)'), pairs('sameFormat', 'tensor')],
  [differing('(?:维数|维度数量?)'), pairs('sameRank', 'tensor')],
  [differing('(?:size|长度|lengths?)'), pairs('sameLength', 'ints', 'floats', 'bools', 'tensors')],
  [
    `Ⓝ(?:shape)?(?:之间)?${CANNOT}(?:做|进行)?(?:broadcast|广播)(?:规则|关系)?|(?:shapes?of)?Ⓝcannotbebroadcast(?:ed)?`,
    pairs('broadcasts', 'tensor'),
  ],
  [`Ⓝ${DTYPE}?${CANNOT}(?:做|进行)?${DTYPE}?互?推导(?:规则|关系)?`, pairs('promotes', 'tensor')],
  [`Ⓝ?推导(?:出|后)${DTYPE}${CANNOT}转换?[为成](?:指定)?(?:输出)?Ⓝ${DTYPE}`, holdsPromoted],
  [
    `Ⓝ${DTYPE}${CANNOT}转换?[为成](?:输出)?Ⓝ${DTYPE}`,
    ({ named }) =>
      named.length === 2 && areAll(named, 'tensor') ? [`castsTo(${named[0].name}, ${named[1].name}.dtype)`] : undefined,
  ],
  [
    `Ⓝ(?:中tensor)?${RANK}(?:大于|超过)了?\\d+维?|${RANK}ofⓃ(?:isgreaterthan|aregreaterthan|exceeds?)\\d+`,
    ({ named, numbers: [most] }) =>
      named.every(({ ranks }) => ranks?.every((rank) => rank <= most))
        ? []
        : each(
            ['tensor'],
            (name) => `atMost(${name}.rank, ${most})`,
          )({ named: named.filter(({ ranks }) => !ranks?.every((rank) => rank <= most)), numbers: [], params: [] }),
  ],
  [
    `Ⓝ${RANK}?${NOT}\\d+维(?:或者?\\d+维)*`,
    (subject) =>
      subject.named.every(({ ranks }) => ranks?.every((rank) => subject.numbers.includes(rank)))
        ? []
        : each(['tensor'], (name, ranks) => `oneOf(${name}.rank, [${ranks.join(', ')}])`)(subject),
  ],
  [
    `Ⓝ(?:size|长度|size大小|元素个数)${NOT}\\d+(?:(?:[、,]|或者?)\\d+)*`,
    (subject) =>
      each(['ints', 'floats', 'bools'], (name, sizes) => `length(${name}, [${sizes.join(', ')}])`)(subject) ??
      each(['tensor'], (name, sizes) => `oneOf(${name}.numel, [${sizes.join(', ')}])`)(subject),
  ],
  [
    `Ⓝ(?:数组)?中?(?:取值|数值|值|维度)?(?:不在|超出|超过)(?:输入)?(?:tensor)?Ⓝ?维度范围(?:之?内|中)?|Ⓝ(?:取值|数值|值|取值范围)?不在\\[-Ⓝ\\.dim\\(\\),Ⓝ\\.dim\\(\\)(?:-1\\]|\\))(?:范围)?之?[内间]?`,
    axisOf,
  ],
  [
    'Ⓝ(?:数组)?中?(?:元素|值)(?:存在|有)?重复',
    (subject) =>
      areAll(subject.named, 'ints') ? axisOf(subject)?.map((call) => call.replace('axes', 'distinctAxes')) : undefined,
  ],
  [`Ⓝ(?:取值|数值|值)?(?:小于|islessthan)${NUMBER}`, each(NUMBERS, (name, [low]) => `atLeast(${name}, ${low})`)],
  [`Ⓝ(?:取值|数值|值)?(?:大于|isgreaterthan)${NUMBER}`, each(NUMBERS, (name, [high]) => `atMost(${name}, ${high})`)],
  ['Ⓝ(?:取值|数值|值)?(?:小于等于|不大于|islessthanorequalto)0', each(NUMBERS, (name) => `positive(${name})`)],
  [
    `Ⓝ(?:取值|数值|值)?不在(?:\\[${NUMBER},${NUMBER}\\]|${NUMBER}[~到和]${NUMBER})(?:范围)?之?[内间]?`,
    each(NUMBERS, (name, [low, high]) => `between(${name}, ${low}, ${high})`),
  ],
  [`Ⓝ${ELEMENT}小于\\d+(?:元素|数值|值)?`, each(['ints'], (name, [low]) => `allAtLeast(${name}, ${low})`)],
  [`Ⓝ${ELEMENT}(?:小于等于|不大于)0(?:元素|数值|值)?`, each(['ints'], (name) => `allAtLeast(${name}, 1)`)],
  ['Ⓝ(?:[是为]空tensor|(?:isan|are)emptytensors?)', each(['tensor'], (name) => `notEmpty(${name})`)],
];

export const CONDITION_FORMS = FORMS.map(
  ([pattern, translate]) => [new RegExp(`^(?:${pattern})$`, 'i'), translate] as const,
);
