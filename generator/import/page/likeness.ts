// Shapes and dtypes that a parameter's entry gives in terms of other parameters: "the same as self".
import type { StatedParam } from '../statement.js';
import { clausesOf, type Clause, type NameLookup } from './clauses.js';
import type { ParamEntry } from './param-entries.js';
import { proseOf } from './param-facts.js';

const TRAIT = String.raw`(?:shape|形状|维度|数据类型|dtype|类型|数据格式|格式|data ?types?|(?:data )?formats?)`;
const TRAITS = String.raw`${TRAIT}(?:(?:[、和与及,/]|and)+(?:the)?${TRAIT})*`.replace(/ \?| /g, '');
const MUST = '(?:均|都|也|默认|需要?|必须|须|应该?|要求?|要)*';
const SAME_AS = new RegExp(
  `^(?:其|的|(?:输出|出参)?Ⓝ的?|输出的?)?(${TRAITS})?${MUST}[与和跟同](?:计算)?(?:输入|入参|参数)?Ⓝ(?:参数)?的?(${TRAITS})?${MUST}(?:保持|完全)*(?:一致|相同|一样|相等)$|` +
    `^(?:the|its)?(${TRAITS})?(?:mustbe|shouldbe|is|are|must|has)?(?:the)?(?:sameas|consistentwith|identicalto|match(?:es)?)(?:thatof|thoseof|the${TRAITS}of)?(?:the)?(?:input)?Ⓝ$`,
  'i',
);
const BROADCAST_OF = new RegExp(
  `^(?:shape|形状)${MUST}[是为与和等于]+Ⓝ的?(?:shape)?(?:做|进行|经过)?(?:broadcast|广播)之?后的?(?:shape|形状|结果)(?:保持)?(?:一致|相同)?$|^(?:the|its)?shape(?:mustbe|is)(?:thesameas)?(?:theshape|that)(?:ofⓃafter|afterⓃare|obtainedafterⓃare)broadcast(?:ing|ed)?$`,
  'i',
);

const ALL_SAME = new RegExp(
  `^(?:输入|入参|参数|其中)*Ⓝ(?:[与和及](?:输出|出参)?Ⓝ)?(?:[二两三]者)?的?(${TRAITS})${MUST}(?:保持|完全)*(?:一致|相同|一样)$`,
  'i',
);

const PROMOTED_FROM = /^(?:数据类型|dtype)(?:需要?|必须)?[是与和]Ⓝ(?:进行)?(?:数据类型)?推导之?后的?(?:可转换|结果)/;

type Likeness = Pick<StatedParam, 'shape' | 'dtype' | 'defaultDtype'>;

function likenessIn(
  { text, names }: Clause,
  owner: string,
  column: string,
  isModel: (name: string) => boolean,
): Likeness {
  const squeezed = text.replace(/[ :]/g, '');
  const listed = ALL_SAME.exec(squeezed)?.[1];
  const subjects = listed ? names.flat() : names.length > 1 ? names[0] : [owner];
  const models = listed ? subjects.filter(isModel) : (names.at(-1) ?? []);
  if (!subjects.includes(owner) || models.length === 0) return {};
  if (PROMOTED_FROM.test(squeezed) && models.every(isModel)) {
    const dtypes = models.map((name) => `${name}.dtype`).join(', ');
    return { defaultDtype: models.length > 1 ? `promote(${dtypes})` : dtypes };
  }
  if (BROADCAST_OF.test(squeezed) && models.length > 1)
    return { shape: `broadcast(${models.map((name) => `${name}.shape`).join(', ')})` };
  const match = SAME_AS.exec(squeezed);
  const traits = listed ?? (match ? match.slice(1).filter(Boolean).join() || column : '');
  return {
    ...(/shape|形状/i.test(traits) && { shape: `${models[0]}.shape` }),
    ...(/类型|type/i.test(traits) && { dtype: `${models[0]}.dtype` }),
  };
}

export interface LikenessContext {
  readonly nameOf: NameLookup;
  /** Whether an output can be inferred from this parameter. */
  readonly isModel: (name: string) => boolean;
  /** The clauses elsewhere on the page that hold for every call. */
  readonly elsewhere: readonly Clause[];
}

/** "The same as x, or …" and "the same as x, except …" say less than they seem to. */
export function firmClauses(text: string, nameOf: NameLookup): Clause[] {
  const clauses = clausesOf(text.replace(/(?<=一致|相同)、/g, ','), nameOf);
  const isQualified = (index: number): boolean =>
    [clauses[index - 1], clauses[index + 1]].some(
      (clause) => clause && /^(?:或|除|但|否则|其[他余它]|or\b|except|other)/i.test(clause.text),
    );
  return clauses.filter((clause, index) => !clause.conditional && !clause.products && !isQualified(index));
}

export function readLikeness(
  name: string,
  entry: ParamEntry,
  { nameOf, isModel, elsewhere }: LikenessContext,
): Likeness {
  const texts = [
    [proseOf(entry), ''],
    [entry.dtypeCell ?? '', 'dtype'],
    // Where the description goes into the sizes, this column is about the rank alone.
    [entry.rankCell ?? '', /shape|维|轴|dimension|ax[ie]s/i.test(proseOf(entry)) ? '' : 'shape'],
  ] as const;
  const found = [
    ...texts.flatMap(([text, column]) =>
      firmClauses(text, nameOf).map((clause) => likenessIn(clause, name, column, isModel)),
    ),
    ...elsewhere
      .filter(({ names, text }) => names.length > 1 || ALL_SAME.test(text.replace(/[ :]/g, '')))
      .map((clause) => likenessIn(clause, name, '', isModel)),
  ];
  return {
    shape: found.find(({ shape }) => shape)?.shape,
    dtype: found.find(({ dtype }) => dtype)?.dtype,
    defaultDtype: found.find(({ defaultDtype }) => defaultDtype)?.defaultDtype,
  };
}
