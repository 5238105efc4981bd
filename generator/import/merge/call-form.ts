// Keeps the way in which an op is called while its prototype changes from release to release.
import { MOST_POSITIONAL } from '../../../runtime/op/signature.js';
import { canonical, type Facts, type ParamState } from '../facts.js';
import { alignByCName } from './three-way.js';

/** The parameters of `form`, by its names and in its order, with what `news` says of those that it still has. */
export function inFormOf(form: Facts, news: Facts): Facts {
  const params = form.params.map((param) => {
    const { name, cName, kind } = param;
    const newer = news.params.find((other) => other.name === name && other.kind === kind);
    return newer ? { ...newer, cName } : param;
  });
  return canonical({ products: news.products, params });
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
    return isTaken ? renamed + kind[0].toUpperCase() + kind.slice(1) : renamed;
  });
  for (const [index, at] of places.entries()) {
    if (!inMain(names[index]) && at >= 0 && !names.includes(main.params[at].name)) names[index] = main.params[at].name;
  }
  const unique = names.map((name, index) => (names.indexOf(name) === index ? name : `${name}${index}`));
  return { ...facts, params: facts.params.map((param, index) => ({ ...param, name: unique[index] })) };
}
