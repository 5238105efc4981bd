// How a page ties an op's parameters together: as expressions on the parameters where it can, and else as rules.
import { settleDirections } from '../directions.js';
import { same } from '../facts.js';
import type { Gap, StatedParam, Statement } from '../statement.js';
import { isTable, type Block } from './blocks.js';
import { canShareShape } from './condition-forms.js';
import { readRules } from './conditions.js';
import { firmClauses, readLikeness } from './likeness.js';
import type { ParamEntry } from './param-entries.js';
import { nameLookup, proseOf } from './param-facts.js';
import { readSizes } from './sizes.js';
import { CONDITION, namesProduct } from './vocabulary.js';

const NO_GAPS = /不支持非连续|(?:只|仅)支持连续|non-?contiguous tensors? (?:is|are) not supported/i;

/** The outermost lines, up to the first that opens a case of its own. */
function generalLines(blocks: readonly Block[]): string[] {
  const lines = blocks.flatMap((block) => (isTable(block) ? [] : block));
  const end = lines.findIndex(
    ({ text, heading, indent }) =>
      heading || (!Number.isInteger(indent) && (namesProduct(text) || CONDITION.test(text))),
  );
  const outermost = Math.min(...lines.map(({ indent }) => Math.floor(indent)));
  return lines.slice(0, end < 0 ? undefined : end).flatMap(({ indent, text }) => (indent < outermost + 1 ? text : []));
}

function listsSameDtypes(a: StatedParam, b: StatedParam): boolean {
  return new Set(Object.values(a.dtypes ?? {}).flat()).size > 1 && same(a.dtypes, b.dtypes);
}

export function readRelations(
  symbol: string,
  { params: stated, dtypeRows }: Pick<Statement, 'params' | 'dtypeRows'>,
  entries: readonly (ParamEntry | undefined)[],
  { errors, remarks }: Record<'errors' | 'remarks', readonly Block[]>,
  gaps: Gap[],
): Pick<Statement, 'params' | 'rules'> {
  const nameOf = nameLookup(stated, entries);
  const { directions } = settleDirections(symbol, stated);
  const settled = stated.map((param, index) => ({ ...param, direction: directions[index] }));
  let rules = readRules(errors, settled, nameOf, gaps);
  const sizes = readSizes(stated, directions, entries, nameOf);
  const general = [...entries.flatMap((entry) => (entry ? proseOf(entry) : [])), ...generalLines(remarks)];
  const elsewhere = general.flatMap((text) => firmClauses(text, nameOf));
  const params = stated.map((declared, index) => {
    const entry = entries[index];
    const takesNoGaps = entry && (entry.contiguous || NO_GAPS.test(proseOf(entry)));
    const param = { ...declared, contiguous: (directions[index] !== 'in' && takesNoGaps) || undefined };
    if (param.kind !== 'tensor' || !entry) return param;
    // Of two inputs that must agree, the later one says so.
    const models = settled.filter(
      ({ direction }, at) => direction !== 'out' && (at < index || directions[index] === 'out'),
    );
    const usable = models.filter(
      ({ kind, optional, name }) => kind === 'tensor' && !optional && !name.endsWith('Optional'),
    );
    const isModel = (name: string): boolean => usable.some((model) => model.name === name);
    const likeness = readLikeness(param.name, entry, { nameOf, isModel, elsewhere });
    const expression = (key: 'shape' | 'dtype', check: string): string | undefined => {
      const isTie =
        (name: string) =>
        ({ use }: { use: string }): boolean =>
          [`${check}(${param.name}, ${name})`, `${check}(${name}, ${param.name})`].includes(use);
      const ruled = usable.find(({ name }) => rules.some(isTie(name)));
      const names = likeness[key]?.match(/\w+(?=\.)/g) ?? [];
      // An input's entry alone is not trusted, since a wrong expression would refuse valid calls and infer nothing.
      const isSound = directions[index] === 'out' && names.length > 0 && names.every(isModel);
      const fits =
        key === 'dtype' ||
        names.length > 1 ||
        canShareShape([param, ...usable.filter(({ name }) => name === names[0])]);
      if (!ruled) return isSound && fits ? likeness[key] : undefined;
      rules = rules.filter((rule) => rule.status !== undefined || !isTie(ruled.name)(rule));
      return `${ruled.name}.${key}`;
    };
    const [shape, dtype] = [expression('shape', 'sameShape'), expression('dtype', 'sameDtype')];
    if (directions[index] !== 'out') return { ...param, shape, dtype, sizes: sizes[index] };
    const isOpen = !dtype && !likeness.defaultDtype && !dtypeRows?.params.includes(param.name);
    const twin = isOpen && (shape ?? sizes[index]) ? usable.find((model) => listsSameDtypes(model, param)) : undefined;
    if (twin) gaps.push({ line: entry.line, message: `the dtype of ${param.name}, which is taken for ${twin.name}'s` });
    const defaultDtype = dtype ? undefined : (likeness.defaultDtype ?? (twin && `${twin.name}.dtype`));
    return { ...param, shape, dtype, defaultDtype, sizes: shape ? undefined : sizes[index] };
  });
  return { params, rules };
}
