// The shape that an omitted output gets from its sizes.
import { allOf, anyOf, callOf, firstOf, mapOf, type Branch } from '../../expr/build.js';
import { childrenOf, paramsIn, type Expr } from '../../expr/expr.js';
import { sizesIn, whereKnown } from '../../expr/known.js';
import { printExpr } from '../../expr/print.js';
import { constantOf, literal } from '../../expr/types.js';
import { groupBy } from '../../support/group-by.js';
import { ANY_RUN, ANY_SIZE, formText, POSITION, type Entry, type Form } from './forms.js';
import type { Sized } from './sources.js';
import { formValue, type SizeValues } from './values.js';

function firstOption(entry: Entry): Entry {
  return entry.kind === 'either' ? { ...entry, kind: 'size', value: childrenOf(entry.value)[0] } : entry;
}

/** Absent where the inputs can never give the whole form. */
function branchOf(
  form: Form,
  { param }: Sized,
  values: SizeValues,
  isOutput: (name: string) => boolean,
): Branch | undefined {
  const entries = form.map(firstOption);
  if (entries.some(({ value }) => value === ANY_SIZE || value === ANY_RUN)) return undefined;
  const shape = values.filled(formValue(entries));
  // An entry that reads an optional parameter has no value without it.
  const presence = entries.flatMap(({ value }) =>
    value.kind === 'conditional' && [ANY_SIZE, ANY_RUN].includes(value.otherwise) ? [value.test] : [],
  );
  const known = allOf([...presence, whereKnown(shape, values)]);
  if (constantOf(known) === false || paramsIn(shape).some(isOutput)) return undefined;
  if (param.kind !== 'tensors') return [known, shape];
  // A list has as many members as a size of each member's own has values.
  const counter = sizesIn([shape], values).find(({ name }) => entries.some(({ text }) => text.includes(`${name}[i]`)));
  return counter && [known, mapOf(counter.value, ['size$', POSITION.name], shape)];
}

/** Absent unless every case has a form that the inputs can give. */
export function inferredShape(sized: Sized, values: SizeValues, isOutput: (name: string) => boolean): Expr | undefined {
  const cases: Branch[] = [];
  for (const { tests, forms = [] } of sized.cases) {
    const branches = forms
      .map((form) => branchOf(form, sized, values, isOutput))
      .filter((branch) => branch !== undefined);
    const test = values.filled(allOf(tests));
    if (branches.length === 0 || paramsIn(test).some(isOutput)) return undefined;
    const why = `the inputs do not give every size of ${sized.param.name}, ${forms.map(formText).join(' or ')}; pass it`;
    cases.push([test, firstOf(branches, { ...callOf('fail', [literal(why)], 'never'), written: 'unknown' })]);
  }
  const merged = [...groupBy(cases, ([, shape]) => printExpr(shape)).values()].map((alike): Branch => [
    anyOf(alike.map(([test]) => test)),
    alike[0][1],
  ]);
  return merged.length > 0 ? firstOf(merged.slice(0, -1), merged[merged.length - 1][1]) : undefined;
}
