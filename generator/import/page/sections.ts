// Cuts a page at its headings, which saved text has only as lines of their own.
import { isTable, type Block, type TextLine } from './blocks.js';

export type Topic = 'title' | 'products' | 'params' | 'errors' | 'limits' | 'phase2' | 'other' | 'example';

export interface Section {
  readonly topic: Topic;
  /** The op whose heading it is under. */
  readonly symbol?: string;
  readonly blocks: Block[];
}

const TOPICS: readonly (readonly [RegExp, Topic])[] = [
  [
    /^((产品|芯片|硬件|平台)(型号)?支持.{0,4}|(支持|适用)的? ?(AI ?)?(产品|芯片|硬件|平台|处理器).{0,4}|(supported|applicable) (products?|hardware|devices?|platforms?)( \w+)?|(product|hardware|platform) support( \w+)?)$/i,
    'products',
  ],
  [/^((接口)?参数(说明|描述|列表)?|(parameters?|arguments?)( descriptions?)?)$/i, 'params'],
  [/^(返回值(说明)?|返回码|错误码|returns?( values?| codes?)?|error codes?)$/i, 'errors'],
  [
    /^((使用)?约束(说明|与限制|限制|条件)?|(使用)?限制(说明)?|注意事项|(constraints?|restrictions?|limitations?|precautions)( and \w+)?)$/i,
    'limits',
  ],
  [/^(调用示例|调用说明|示例代码|(call(ing)? |invocation |usage )?examples?)$/i, 'example'],
  [
    /^((算子)?功能(说明|描述)|(函数|接口)原型|function( description)?|description|(function |api )?prototypes?)$/i,
    'other',
  ],
];

function opened(
  { text, heading }: TextLine,
  current: Section,
  hasHeadings: boolean,
): Omit<Section, 'blocks'> | undefined {
  const title = text.replace(/^[#\d.、 ]+|[:。. ]{1,9}$/g, '');
  const [, symbol, phase1] = /^(acl\w+?) ?(GetWorkspaceSize)?(?: ?(?:接口|参数说明))?$/i.exec(title) ?? [];
  if (phase1) return { topic: 'params', symbol };
  if (symbol && current.topic !== 'title' && (heading || current.symbol)) return { topic: 'phase2', symbol };
  const topic = TOPICS.find(([pattern]) => pattern.test(title))?.[1];
  if (topic === 'params' || topic === 'errors') {
    return current.topic === 'phase2' ? undefined : { topic, symbol: current.symbol };
  }
  // A parameter's text can have its own "constraints:" or "example:".
  return topic && (heading || (title === text && !hasHeadings)) ? { topic } : undefined;
}

export function splitSections(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [{ topic: 'title', blocks: [] }];
  const hasHeadings = blocks.filter((block) => !isTable(block) && block.heading).length > 1;
  for (const block of blocks) {
    const current = sections[sections.length - 1];
    const next = !isTable(block) && block.text.length < 150 && opened(block, current, hasHeadings);
    if (next) sections.push({ ...next, blocks: [] });
    else current.blocks.push(block);
  }
  return sections;
}
