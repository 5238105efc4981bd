// Shapes and dtypes that a parameter's entry gives in terms of other parameters: "the same as self".
import type { StatedParam } from '../statement.js';
import { clausesOf, type Clause, type NameLookup } from './clauses.js';
import type { ParamEntry } from './param-entries.js';
import { proseOf } from './param-facts.js';

const TRAIT = String.raw`(?:shape|形状|数据类型|dtype|类型|数据格式|格式|data ?types?|(?:data )?formats?)`;
const TRAITS = String.raw`${TRAIT}(?:(?:[、和与及,]|and)+(?:the)?${TRAIT})*`.replace(/ \?| /g, '');
const MUST = '(?:均|都|也|默认|需要?|必须|须|应该?|要求?|要)*';
const SAME_AS = new RegExp(
  `^(?:其|的|Ⓝ的?)?(${TRAITS})?${MUST}[与和跟同](?:计算)?(?:输入|入参|参数)?Ⓝ(?:参数)?的?(${TRAITS})?${MUST}(?:保持|完全)*(?:一致|相同|一样|相等)$|` +
    `^(?:the|its)?(${TRAITS})?(?:mustbe|shouldbe|is|are|must|has)?(?:the)?(?:sameas|consistentwith|identicalto|match(?:es)?)(?:thatof|thoseof|the${TRAITS}of)?(?:the)?(?:input)?Ⓝ$`,
  'i',
);
const BROADCAST_OF = new RegExp(
  `^(?:shape|形状)${MUST}[是为与和等于]+Ⓝ的?(?:shape)?(?:做|进行|经过)?(?:broadcast|广播)之?后的?(?:shape|形状|结果)(?:保持)?(?:一致|相同)?$|^(?:the|its)?shape(?:mustbe|is)(?:thesameas)?(?:theshape|that)(?:ofⓃafter|afterⓃare|obtainedafterⓃare)broadcast(?:ing|ed)?$`,
  'i',
);

type Likeness = Pick<StatedParam, 'shape' | 'dtype'>;

function likenessIn({ text, names }: Clause, column: string): Likeness {
  const squeezed = text.replace(/[ :]/g, '');
  const models = names.at(-1) ?? [];
  if (BROADCAST_OF.test(squeezed) && models.length > 1)
    return { shape: `broadcast(${models.map((name) => `${name}.shape`).join(', ')})` };
  const match = SAME_AS.exec(squeezed);
  const traits = match ? match.slice(1).filter(Boolean).join() || column : '';
  return {
    ...(/shape|形状/i.test(traits) && { shape: `${models[0]}.shape` }),
    ...(/类型|type/i.test(traits) && { dtype: `${models[0]}.dtype` }),
  };
}

export function readLikeness(entry: ParamEntry, nameOf: NameLookup): Likeness {
  const texts = [
    [proseOf(entry), ''],
    [entry.dtypeCell ?? '', 'dtype'],
    // Where the description goes into the sizes, this column is about the rank alone.
    [entry.rankCell ?? '', /shape|维|轴|dimension|ax[ie]s/i.test(proseOf(entry)) ? '' : 'shape'],
  ] as const;
  const found = texts.flatMap(([text, column]) => {
    const clauses = clausesOf(text.replace(/(?<=一致|相同)、/g, ','), nameOf);
    // "The same as x, or …" and "the same as x, except …" say less than they seem to.
    const isQualified = (index: number): boolean =>
      [clauses[index - 1], clauses[index + 1]].some(
        (clause) => clause && /^(?:或|除|但|否则|其[他余它]|or\b|except|other)/i.test(clause.text),
      );
    return clauses
      .filter((clause, index) => !clause.conditional && !clause.products && !isQualified(index))
      .map((clause) => likenessIn(clause, column));
  });
  return { shape: found.find(({ shape }) => shape)?.shape, dtype: found.find(({ dtype }) => dtype)?.dtype };
}
