// Compares plain C functions.
import { isDeepStrictEqual } from 'node:util';
import { visibleParams } from '../../runtime/helper/params.js';
import { applicableRelease, compareReleases } from '../../runtime/vocabulary/releases.js';
import type { InternalFunction } from '../model/function.js';
import type { Helper } from '../model/helper.js';
import type { CFunction } from '../model/op.js';
import { prototypeOf, showPrototype } from '../model/prototypes.js';
import { breaking, code, type Change, type OpChange } from './change.js';

function abiOf({ result, params }: CFunction): string {
  return [result, ...params.map(({ cType }) => cType.replace(/ ?\bconst\b ?/g, '').replace('[]', '*'))].join();
}

function prototypeChanges(before: CFunction, after: CFunction): Change[] {
  const [was, is] = [before, after].map((each) => code(showPrototype(prototypeOf(each))));
  const isSameAbi = abiOf(before) === abiOf(after);
  const text = `${was} became ${is}`;
  if (was !== is) return [{ topic: isSameAbi ? 'cosmetic' : 'abi', level: isSameAbi ? 'C' : 'A', text }];
  const [old, now] = [before, after].map(({ locate, source, category, releases, ...facts }) => facts);
  return isDeepStrictEqual(old, now) ? [] : [{ topic: 'other', level: 'C', text: 'its definition changed' }];
}

export function helperChanges(before: Helper, after: Helper): Change[] {
  const form = ({ params, returns }: Helper): unknown => [
    returns,
    (['in', 'out'] as const).map((side) => visibleParams(params, side).map(({ kind, as }) => as ?? kind)),
  ];
  const isRequiredNow = before.params.some(({ optional }, index) => optional && !after.params[index]?.optional);
  const changes = prototypeChanges(before, after);
  if (!isRequiredNow && isDeepStrictEqual(form(before), form(after))) return changes;
  return [breaking('its arguments or results changed'), ...changes.filter(({ topic }) => topic !== 'other')];
}

/** No program calls these, so nothing about them is more than a C. */
export function internalChanges(before: readonly InternalFunction[], after: readonly InternalFunction[]): OpChange[] {
  const symbols = [...new Set([...before, ...after].map(({ symbol }) => symbol))].sort();
  return symbols.flatMap((symbol) => {
    const [old, now] = [before, after].map((list) => list.find((each) => each.symbol === symbol));
    const changes: Omit<Change, 'level'>[] =
      old && now ? prototypeChanges(old, now) : [{ topic: 'other', text: now ? 'added' : 'removed' }];
    return changes.map((change) => ({ symbol, ...change, level: 'C' as const }));
  });
}

/** A release that was imported without the runtime's headers has the functions of the one before it. */
export function functionsIn(release: string, functions: readonly InternalFunction[]): InternalFunction[] {
  const known = applicableRelease(functions.flatMap(({ releases }) => releases).sort(compareReleases), release);
  return functions.filter(({ releases }) => releases.length === 0 || releases.includes(known ?? release));
}
