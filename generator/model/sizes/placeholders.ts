// Finds the names that an op's forms bring in, and stands in for their values until those are worked out.
import { isFormat } from '../../../runtime/vocabulary/formats.js';
import type { SizesData } from '../../definition/schema.js';
import type { Site } from '../../definition/site.js';
import { walk, type Expr } from '../../expr/expr.js';
import type { NamedSize } from '../../expr/scope.js';
import { literal } from '../../expr/types.js';
import type { Compiler } from '../compile.js';
import type { Scoped } from '../inherit.js';
import { formTexts, isChoice } from './forms.js';

const MAX_NAMES = 100;

/** Text in quotes, a member, or a name with what stands before and after it. */
const NAME = /'[^']*'|"[^"]*"|(\.\.\.|=\s*)?(?<!\w|[^.]\.)([A-Z]\w*)(\[i\]|\s*[,\]])?/g;

export interface Placeholder extends NamedSize {
  /** One axis, a run of axes, or one axis of each member of a list. */
  readonly kind: 'size' | 'run' | 'members';
  readonly site: Site;
}

/** No local of a definition's starts with `$`. */
export const valueLocal = (name: string): string => `$${name}`;
export const knownLocal = (name: string): string => `$${name}?`;

function placeholder(name: string, kind: Placeholder['kind'], site: Site): Placeholder {
  const value: Expr = { kind: 'local', name: valueLocal(name), type: kind === 'size' ? 'number' : 'number[]' };
  const known: Expr = { kind: 'local', name: knownLocal(name), type: 'boolean', written: `${name} !== null` };
  return { name, kind, site, value: { ...value, written: name }, known, origin: literal(''), nodes: 1 };
}

function allForms(data: SizesData, site: Site): [string, Site][] {
  if (!isChoice(data)) return formTexts(data, site);
  return Object.entries(data).flatMap(([key, inner]) => (key === 'by' ? [] : allForms(inner, site.at(key))));
}

export function findPlaceholders(layers: readonly Scoped<SizesData>[], compiler: Compiler): Map<string, Placeholder> {
  const { names } = compiler;
  const found = new Map<string, Placeholder>();
  for (const { data, site, renames } of layers) {
    for (const [text, at] of allForms(data, site)) {
      for (const [, before = '', name, after = ''] of text.matchAll(NAME)) {
        if (!name || names.params.has(renames.get(name) ?? name) || names.macro(renames.get(name) ?? name)) continue;
        if (before.startsWith('=') && isFormat(name)) continue;
        const kind = after === '[i]' ? 'members' : before === '...' && after ? 'run' : 'size';
        if (!found.has(name) && found.size === MAX_NAMES) {
          compiler.error(at, `an op may have at most ${MAX_NAMES} named sizes`);
          return found;
        }
        // A run is also written bare, as in prod(Batch).
        if (!found.has(name) || (found.get(name)?.kind === 'size' && kind !== 'size')) {
          found.set(name, placeholder(name, kind, at));
        }
      }
    }
  }
  return found;
}

/** The names whose placeholders the expressions hold. */
export function namesIn(exprs: readonly Expr[]): string[] {
  const names: string[] = [];
  for (const expr of exprs) {
    walk(expr, (node) => {
      if (node.kind === 'local' && node.name.startsWith('$')) names.push(node.name.replace(/^\$|\?$/g, ''));
    });
  }
  return names;
}
