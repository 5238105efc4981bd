// Splits a "parameters" section into an entry for each parameter, from a table's rows or a list's items.
import type { Direction } from '../../../runtime/op/spec.js';
import { stemOf } from '../align.js';
import { isTable, PARAGRAPH, type Block, type Table } from './blocks.js';
import { directionIn, namesProduct } from './vocabulary.js';

export interface ParamEntry {
  readonly name: string;
  readonly line: number;
  readonly direction?: Direction;
  readonly optional?: boolean;
  readonly dtypeCell?: string;
  readonly formatCell?: string;
  readonly rankCell?: string;
  /** The page says that it may not be a view with gaps. */
  readonly contiguous?: boolean;
  readonly prose: Block[];
}

const COLUMNS = {
  direction: /输入.{0,3}输出|方向|^(参数)?类别|input.{0,5}output|direction|^(in.out|i\/o)$/i,
  name: /^参数(名|名称)? ?(\(.*)?$|^名称|^(parameter|param|argument|name)s?( name)? ?(\(.*)?$/i,
  format: /格式|format|layout/i,
  dtype: /数据类型|dtype|data ?type|^(支持)?类型$|^type$/i,
  rank: /维度|维数|形状|shape|dimension|rank/i,
  contiguity: /连续|contiguous/i,
} as const;
type Column = keyof typeof COLUMNS;

const OPTIONAL = /可选|optional/i;
const PHASE_PARAM = /^(workspace(_?size)?|executor|stream)$/i;

function tableEntries({ rows: [head, ...rows] }: Table): ParamEntry[] | undefined {
  const roles = (head?.cells ?? []).map((title) =>
    (Object.keys(COLUMNS) as Column[]).find((column) => COLUMNS[column].test(title)),
  );
  if (!roles.includes('direction') && !(roles.includes('name') && roles.includes('dtype'))) return undefined;
  return rows.flatMap(({ line, cells }) => {
    const cell = (column: Column): string | undefined => cells[roles.indexOf(column)];
    const label = cell('name') ?? cells[0] ?? '';
    const direction = cell('direction') ?? /\(.*/s.exec(label)?.[0] ?? '';
    const prose = cells.filter((_, column) => column > 0 && !roles[column]).flatMap((text) => text.split('\n'));
    const names = label.replace(/\([^]*|\n/g, '').split(/[、,/]/);
    return names
      .flatMap((text) => /(\w+)\W*$/.exec(text.slice(0, 200))?.[1] ?? [])
      .map((name) => ({
        name,
        line,
        direction: directionIn(direction),
        optional: OPTIONAL.test(direction) || /\(.*(可选|optional)/i.test(label) || undefined,
        dtypeCell: cell('dtype'),
        formatCell: cell('format'),
        rankCell: cell('rank'),
        contiguous: /^(?:[×✗✘❌x]|不支持|否|no)$/i.test(cell('contiguity') ?? '') || undefined,
        prose: prose.map((text) => ({ line, indent: PARAGRAPH, text })),
      }));
  });
}

/** `x(aclTensor*, input): …`, or `x: …` where x is known to be a parameter. */
function itemEntry(block: Block, stems: ReadonlySet<string>): ParamEntry | undefined {
  if (isTable(block)) return undefined;
  const [head, name, traits = '', colon] = /^(\w+) ?(?:\(([^()]{0,80})\))? ?(:)?/.exec(block.text) ?? [];
  const direction = directionIn(traits);
  const isKnown = name !== undefined && (stems.has(stemOf(name)) || PHASE_PARAM.test(name));
  if (!head || !(isKnown ? traits || colon : direction && /\w/.test(traits) && colon)) return undefined;
  const prose = [{ ...block, text: block.text.slice(head.length) }];
  return { name, line: block.line, direction, optional: OPTIONAL.test(traits) || undefined, prose };
}

/** `notes` is whatever belongs to no one parameter. */
export function readEntries(
  blocks: readonly Block[],
  names: readonly string[],
): { entries: ParamEntry[]; notes: Block[] } {
  const stems = new Set(names.map(stemOf));
  const entries = new Map<string, ParamEntry>();
  const notes: Block[] = [];
  let [current, hasTable, itemIndent] = [notes, false, 0];
  for (const block of blocks) {
    const rows = isTable(block) ? tableEntries(block) : undefined;
    const item = hasTable ? undefined : itemEntry(block, stems);
    if (rows?.length) {
      for (const row of rows) {
        const earlier = entries.get(row.name);
        // A parameter that spans rows has some of its dtypes in each.
        const dtypeCell = [...new Set([earlier?.dtypeCell, row.dtypeCell])].filter(Boolean).join('\n');
        entries.set(row.name, { ...(earlier ?? row), dtypeCell });
      }
      [current, hasTable] = [notes, true];
    } else if (item && !entries.has(item.name) && (item.direction || current === notes || block.indent <= itemIndent)) {
      entries.set(item.name, item);
      [current, itemIndent] = [PHASE_PARAM.test(item.name) ? notes : item.prose, block.indent];
    } else {
      // A product's name above the entries' level opens that product's own list of them.
      if (!isTable(block) && block.indent < itemIndent && namesProduct(block.text.slice(0, 20))) current = notes;
      current.push(block);
    }
  }
  return { entries: [...entries.values()].filter(({ name }) => !PHASE_PARAM.test(name)), notes };
}
