// Keeps the way in which an op is called while its prototype changes from release to release.
import { MOST_POSITIONAL } from '../../../runtime/op/signature.js';
import type { Dtype } from '../../../runtime/vocabulary/dtypes.js';
import type { OpData } from '../../definition/schema.js';
import type { DtypesByProduct, Op } from '../../model/op.js';
import { canonical, type Facts, type ParamState } from '../facts.js';
import { asMapping, withKey } from './keys.js';
import { alignByCName } from './three-way.js';
import { capitalized } from '../../source/text.js';

/** The parameters of `form`, by its names and in its order, with what `news` says of those that it still has. */
export function inFormOf(form: Facts, news: Facts): Facts {
  const params = form.params.map((param) => {
    const { name, cName, kind } = param;
    const newer = news.params.find((other) => other.name === name && other.kind === kind);
    return newer ? { ...newer, cName } : param;
  });
  return canonical({ products: news.products, params });
}

/** Rules are written for the main list, so a release must not let a parameter be null where that list does not. */
export function withNullsOf(main: Facts, current: Facts, facts: Facts): Facts {
  const isRequiredIn = ({ params }: Facts, name: string): boolean =>
    params.some((param) => param.name === name && !param.optional);
  const params = facts.params.map((param) =>
    isRequiredIn(main, param.name) && isRequiredIn(current, param.name) ? { ...param, optional: false } : param,
  );
  return { ...facts, params };
}

/** An output that was inferred as its only dtype still gets that one when the vendor allows more. */
export function withResultDtypes(data: OpData, op: Op, main: Facts): OpData {
  const membersOf = (dtypes: DtypesByProduct = {}): Dtype[] => [...new Set(Object.values(dtypes).flat())];
  const params = Object.entries(data.params ?? {}).map(([name, written]) => {
    const [was, now] = [op, main].map(({ params: list }) =>
      membersOf(list.find((param) => param.name === name)?.dtypes),
    );
    const own = asMapping(written);
    const isImplied =
      op.params.some(
        (param) => param.name === name && param.direction === 'out' && param.resultDtype?.kind === 'literal',
      ) && (own.dtype ?? own.defaultDtype) === undefined;
    return [
      name,
      isImplied && was.length === 1 && now.length > 1 ? { ...own, defaultDtype: was[0] } : written,
    ] as const;
  });
  return withKey(data, 'params', Object.fromEntries(params));
}

/** Adds the inputs that a later release brings, where no call changes: they come by name, and can be left out. */
export function withInputsOf(main: Facts, later: Facts): Facts {
  if (main.params.filter(({ direction }) => direction !== 'out').length <= MOST_POSITIONAL) return main;
  const params = [...main.params];
  let at = 0;
  for (const param of later.params) {
    const known = params.findIndex(({ name }) => name === param.name);
    if (known >= 0) at = known + 1;
    else if (param.direction === 'in' && (param.optional || param.default !== undefined))
      params.splice(at++, 0, { ...param, cName: param.name });
  }
  return canonical({ ...main, params });
}

/** Gives a release's parameters the names that callers use: those of their counterparts in the main list. */
export function withCallerNames(facts: Facts, main: Facts, renames: ReadonlyMap<string, string>): Facts {
  const places = alignByCName(facts, main);
  const inMain = (name: string): ParamState | undefined => main.params.find((param) => param.name === name);
  const names = facts.params.map(({ name, kind }, index) => {
    const renamed = renames.get(name) ?? name;
    // A number that becomes a tensor is another parameter, even under the same name.
    const isTaken = places[index] < 0 && (inMain(renamed)?.kind ?? kind) !== kind;
    return isTaken ? renamed + capitalized(kind) : renamed;
  });
  for (const [index, at] of places.entries()) {
    if (!inMain(names[index]) && at >= 0 && !names.includes(main.params[at].name)) names[index] = main.params[at].name;
  }
  const unique = names.map((name, index) => (names.indexOf(name) === index ? name : `${name}${index}`));
  return { ...facts, params: facts.params.map((param, index) => ({ ...param, name: unique[index] })) };
}
