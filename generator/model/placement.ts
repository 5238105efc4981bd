// Rules such as `use: out.shape`, which say where a parameter's own checks run.
import type { RuleData } from '../definition/schema.js';
import type { Scoped } from './inherit.js';

/** The id of the checks that the rule places, under this op's names; `sizes` is those of every parameter. */
export function placementOf({ data, renames }: Scoped<RuleData>, without: readonly string[]): string | undefined {
  if (data.use === undefined || without.includes(data.id ?? data.use)) return undefined;
  const [, written, key] = /^(\w+)\.(shape|dtype|sizes)$/.exec(data.use) ?? [];
  if (written) return `${renames.get(written) ?? written}.${key}`;
  return data.use === 'sizes' ? data.use : undefined;
}

/** The id of a shared check, or of a parameter's sizes, stands for all its numbered checks. */
export function baseId(id: string): string {
  return id.replace(/(#\d+)+$/, '');
}
