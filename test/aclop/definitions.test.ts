import { expect, test } from 'vitest';
import { emitSpecs } from '../../generator/emit/specs.js';
import { emitValidationTests } from '../../generator/emit/validation-tests.js';
import { emitWrappers } from '../../generator/emit/wrappers.js';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { scratch } from '../support/scratch.js';

const SCALE = `aclop: Scale
inputs:
  x: { dtypes: floats }
attrs:
  factor: { type: float, default: 1 }
  pads: { type: intLists }
outputs:
  y: { shape: x.shape, dtype: x.dtype }
`;

function problemsIn(files: Record<string, string>) {
  const definitions = new Definitions(scratch(files));
  definitions.model();
  return definitions.problems.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

test("a user's definition gives a wrapper and tests, with attributes that rules cannot read too", () => {
  const model = loadModel(scratch({ 'Scale.yaml': `${SCALE}summary: a */ b\n` }));
  const [[wrapper], [tests]] = [emitWrappers(model), emitValidationTests(model)];
  expect(wrapper.text).toContain("readonly pads: T.AttrValues['intLists'];");
  expect(emitSpecs(model)[0].text).toContain("factor: { type: 'float'");
  expect(wrapper.text).not.toContain('a */ b');
  expect(tests.text).toContain("validate('Scale', ops.scale,");
});

test.each([
  ['floats }', 'flaots }', /^3:16 .*flaots.*floats/],
  ['type: float,', 'type: flaot,', /^5:19 .*flaot.*float/],
  ['x.shape', 'z.shape', /^8:15 .*z/],
  ['factor:', 'x:', /^5:3 x is also among the inputs/],
  ['default: 1', 'asInt: true', /^5:33 asInt is for/],
  ['outputs:', 'output:', /^7:1 unknown key output.*outputs/],
])('%s written as %s is reported at its place', (right, wrong, problem) => {
  expect(problemsIn({ 'Scale.yaml': SCALE.replace(right, wrong) })).toContainEqual(expect.stringMatching(problem));
});

test('a type is defined once', () => {
  expect(problemsIn({ 'A.yaml': SCALE, 'B.yaml': SCALE })).toEqual([
    expect.stringMatching(/^1:8 duplicate aclop Scale/),
  ]);
});
