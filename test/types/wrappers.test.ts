// Compiles programs against the built declarations, as an installed package is compiled against.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { emitSpecs } from '../../generator/emit/specs.js';
import { emitWrappers } from '../../generator/emit/wrappers.js';
import { loadModel } from '../../generator/model/load.js';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { canCast, promote, promoteScalar, toComplex, toFloat, toReal } from '../../runtime/rules/index.js';
import { DTYPE_NAMES, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { scratch } from '../support/scratch.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** The errors in a program of a project that has the package installed and its own ops generated. */
function errorsIn(name: string, files: Record<string, string> = {}) {
  const project = scratch({ 'package.json': '{ "type": "module" }', ...files });
  cpSync(FIXTURES, project, { recursive: true });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, join(project, 'node_modules/node-cann'));
  const model = loadModel(join(project, 'opdefs'));
  for (const { path, text } of [...emitSpecs(model), ...emitWrappers(model)]) {
    mkdirSync(dirname(join(project, 'generated', path)), { recursive: true });
    writeFileSync(join(project, 'generated', path), text);
  }
  return ts
    .getPreEmitDiagnostics(ts.createProgram([join(project, name)], OPTIONS))
    .map(({ file, start = 0, messageText }) => ({
      line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

test('calls are checked, and their results have the right types', () => {
  expect(errorsIn('calls.ts')).toEqual([]);
});

test('a declared target narrows the ops to its product, with errors that say what would do', () => {
  const refusal =
    /^Argument of type 'Tensor<"bfloat16">'.*\n +Type '"bfloat16"' is not assignable to type '("\w+"( \| )?)+'/;
  expect(errorsIn('target.ts')).toEqual([
    { line: 'ops.roll(bf16, [1]);', message: expect.stringMatching(refusal) },
    { line: 'roll(bf16, [1]);', message: expect.stringContaining('"float16"') },
    {
      line: 'forms.wide({ x: f16, a: 1 });',
      message: expect.stringContaining('this op does not exist on atlas-inference'),
    },
  ]);
});

test('the dtype types give what the rule functions give, for every dtype and pair', () => {
  const outcome = (compute: () => Dtype) => {
    try {
      return compute();
    } catch {
      return undefined;
    }
  };
  const claims = DTYPE_NAMES.flatMap((a): [string, Dtype | undefined][] => [
    [`ToFloat<'${a}'>`, toFloat(a)],
    [`ToReal<'${a}'>`, toReal(a)],
    [`ToComplex<'${a}'>`, toComplex(a)],
    ...DTYPE_NAMES.flatMap((b): [string, Dtype | undefined][] => [
      [`Promote<'${a}', '${b}'>`, outcome(() => promote(a, b))],
      [`IfCasts<'${a}', '${b}', 'bool', 'int8'>`, canCast(a, b) ? 'bool' : 'int8'],
      [`PromoteScalar<'${a}', '${b}'>`, outcome(() => promoteScalar(a, b))],
    ]),
  ]);
  // Where a function fails the call is refused, so no type can be wrong.
  const lines = claims.flatMap(([type, dtype]) =>
    dtype ? [`typeOf(0 as unknown as T.${type}).is<'${dtype}'>();`] : [],
  );
  const head = "import type * as T from 'node-cann/bindings';\nimport { typeOf } from './expect.js';\n";
  expect(errorsIn('tables.ts', { 'tables.ts': head + lines.join('\n') })).toEqual([]);
});
