// The docs' samples, against the built package, as a reader would use them.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { caseProblems } from '../../generator/cases/problems.js';
import { listDefinitionFiles } from '../../generator/definition/files.js';
import { Definitions } from '../../generator/model/load.js';
import { formatProblem } from '../../generator/support/problem.js';
import { PACKAGE_OPDEFS, PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { temporaryFolder } from '../runtime/support.js';
import { scratch } from '../support/scratch.js';
import { samples } from './pages.js';

const folder = temporaryFolder();
mkdirSync(join(folder, 'node_modules'));
symlinkSync(PACKAGE_ROOT, join(folder, 'node_modules/node-cann'));

const programs = samples('ts', 'typescript', 'js', 'javascript').map(({ place, code }) => {
  const file = join(folder, `${place.replace(/\W/g, '-')}.mts`);
  writeFileSync(file, code);
  return { place, code, file };
});

function typeErrors(files: string[]) {
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    typeRoots: [join(PACKAGE_ROOT, 'node_modules/@types')],
    types: ['node'],
  });
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
}

test('the programs type-check', () => {
  expect(programs.length).toBeGreaterThan(10);
  // A declaration of Target holds for all that is compiled with it.
  const apart = programs.filter(({ code }) => code.includes('declare module'));
  const groups = [programs.filter((program) => !apart.includes(program)), ...apart.map((program) => [program])];
  expect(groups.flatMap((group) => typeErrors(group.map(({ file }) => file)))).toEqual([]);
});

test.for(programs)('$place runs', async ({ code, file }) => {
  const compiled = file.replace(/ts$/, 'js');
  writeFileSync(compiled, transformSync(code, { loader: 'ts', target: 'node20' }).code);
  const { stderr } = await promisify(execFile)(process.execPath, [compiled], { cwd: folder });
  expect(stderr).toBe('');
});

const definitions = samples('yaml').filter(({ code }) => /^(op|aclop|helper|family): /m.test(code));

/** A sample can inherit from the package's families and ops. */
function inheritedBy(code: string) {
  const parents = [...code.matchAll(/^(?:inplaceOf|extends): (.*)/gm)].flatMap(([, names]) => names.match(/\w+/g)!);
  if (parents.length === 0) return {};
  const isNeeded = (path: string) => /\/_\w+\.yaml$/.test(path) || parents.includes(basename(path, '.yaml'));
  const paths = listDefinitionFiles(PACKAGE_OPDEFS).filter((path) => isNeeded(path) && !path.startsWith('_shared/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(PACKAGE_OPDEFS, path), 'utf8')]));
}

test.for(definitions)('the definition at $place has no problem', ({ code }) => {
  const loaded = new Definitions(scratch({ ...inheritedBy(code), 'sample.yaml': code }));
  const { ops, helpers, singleOps, functions } = loaded.model();
  expect([...loaded.problems, ...ops.flatMap(caseProblems)].map(formatProblem)).toEqual([]);
  expect(ops.length + helpers.length + singleOps.length + functions.length).toBeGreaterThan(0);
});
