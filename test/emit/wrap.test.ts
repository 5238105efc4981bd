import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../../generator/emit/wrap.js';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const operator = fc.constantFrom('||', '&&', '===', '<', '>=', '>', '+', '-', '*', '%');
  return {
    expression: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('aLongParameterName.shape', "'a, b ? c : (d'", '$.text`x ${y} || [`', '-1'),
      fc.tuple(inner, operator, inner).map((parts) => parts.join(' ')),
      fc.tuple(inner, inner, inner).map(([test, then, otherwise]) => `(${test} ? ${then} : ${otherwise})`),
      fc.array(inner, { maxLength: 4 }).map((items) => `$.call([${items.join(', ')}], 1)`),
      inner.map((body) => `list.map(($item) => ${body})`),
      inner.map((value) => `list.map(($item) => ({ shape: ${value}, dtype: 'bool' }))`),
    ),
  };
});

test('wrapping changes the layout of code and nothing else', () => {
  const minified = (source: string) => transformSync(source, { minifyWhitespace: true }).code;
  const property = fc.property(expression, (body) => {
    const source = `module.exports = {\n  require: ({ a, b }) => ${body},\n};`;
    expect(minified(wrap(source))).toBe(minified(source));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the ops' facts and rules keep within 120 columns", () => {
  const folder = join(PACKAGE_ROOT, 'generated/specs');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.cjs'));
  const lines = files.flatMap((path) => readFileSync(join(folder, path), 'utf8').split('\n'));
  expect(files.length).toBeGreaterThan(1000);
  expect(lines.filter(({ length }) => length > 120).length / lines.length).toBeLessThan(0.001);
});
