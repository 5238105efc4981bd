// How a page ties an op's parameters together: as expressions on the parameters where it can, and else as rules.
import { settleDirections } from '../directions.js';
import type { Gap, StatedParam, Statement } from '../statement.js';
import type { Block } from './blocks.js';
import { canShareShape } from './condition-forms.js';
import { readRules } from './conditions.js';
import { readLikeness } from './likeness.js';
import type { ParamEntry } from './param-entries.js';
import { nameLookup } from './param-facts.js';

export function readRelations(
  symbol: string,
  stated: readonly StatedParam[],
  entries: readonly (ParamEntry | undefined)[],
  errors: readonly Block[],
  gaps: Gap[],
): Pick<Statement, 'params' | 'rules'> {
  const nameOf = nameLookup(stated, entries);
  const { directions } = settleDirections(symbol, stated);
  const settled = stated.map((param, index) => ({ ...param, direction: directions[index] }));
  let rules = readRules(errors, settled, nameOf, gaps);
  const params = stated.map((param, index) => {
    const entry = entries[index];
    if (param.kind !== 'tensor' || !entry) return param;
    const likeness = readLikeness(entry, nameOf);
    // Of two inputs that must agree, the later one says so.
    const models = settled.filter(
      ({ direction }, at) => direction !== 'out' && (at < index || directions[index] === 'out'),
    );
    const expression = (key: 'shape' | 'dtype', check: string): string | undefined => {
      const isTie =
        (name: string) =>
        ({ use }: { use: string }): boolean =>
          [`${check}(${param.name}, ${name})`, `${check}(${name}, ${param.name})`].includes(use);
      const usable = models.filter(
        ({ kind, optional, name }) => kind === 'tensor' && !optional && !name.endsWith('Optional'),
      );
      const ruled = usable.find(({ name }) => rules.some(isTie(name)));
      const names = likeness[key]?.match(/\w+(?=\.)/g) ?? [];
      // An input's entry alone is not trusted, since a wrong expression would refuse valid calls and infer nothing.
      const isSound =
        directions[index] === 'out' &&
        names.length > 0 &&
        names.every((name) => usable.some((model) => model.name === name));
      const fits =
        key === 'dtype' ||
        names.length > 1 ||
        canShareShape([param, ...usable.filter(({ name }) => name === names[0])]);
      if (!ruled) return isSound && fits ? likeness[key] : undefined;
      rules = rules.filter((rule) => rule.status !== undefined || !isTie(ruled.name)(rule));
      return `${ruled.name}.${key}`;
    };
    return { ...param, shape: expression('shape', 'sameShape'), dtype: expression('dtype', 'sameDtype') };
  });
  return { params, rules };
}
