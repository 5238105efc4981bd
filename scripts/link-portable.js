// `link-portable.js COMPILER ARGUMENT...` links a shared library so that it also loads on an older glibc and libstdc++.
// It links once to see which symbols are too new, then again with each bound to an older version of itself.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compareVersions, formerHome, isTooNew, versionedSymbols } from './platforms.js';
import { fail } from './run.js';

const SYSTEM_LIBRARIES = ['libc.so.6', 'libm.so.6', 'libstdc++.so.6'];

const [compiler, ...args] = process.argv.slice(2);
const output = args[args.indexOf('-o') + 1];
const objects = args.filter((arg) => arg.endsWith('.o'));
const flags = args.filter((arg) => !objects.includes(arg));
const scratch = mkdtempSync(join(tmpdir(), 'node-cann-link-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const execute = (program, ...rest) => execFileSync(program, rest, { encoding: 'utf8', maxBuffer: 2 ** 28 });
const binutil = (name, ...rest) => execute(execute(compiler, `-print-prog-name=${name}`).trim(), ...rest);
const symbolsOf = (library) => versionedSymbols(binutil('objdump', '-T', library));

function olderVersions(tooNew) {
  const offered = SYSTEM_LIBRARIES.flatMap((name) => symbolsOf(execute(compiler, `-print-file-name=${name}`).trim()))
    .filter(({ version, isNeeded }) => !isNeeded && !isTooNew(version))
    .sort((a, b) => compareVersions(b.version, a.version));
  return tooNew.map(
    ({ name, version }) =>
      offered.find((symbol) => symbol.name === name) ??
      fail(`${name}@${version} has no older version. Avoid it, or define it in native/portable/stand_ins.cc.`),
  );
}

/** An empty likeness of the library that had the symbols before libc did: an old loader looks for them only there. */
function likenessOf(library, symbols) {
  const [source, script, path] = ['.c', '.map', ''].map((extension) => join(scratch, library + extension));
  const namesIn = (version) => symbols.filter((symbol) => symbol.version === version).map(({ name }) => name);
  const versions = [...new Set(symbols.map(({ version }) => version))];
  writeFileSync(source, symbols.map(({ name }) => `void ${name}(void) {}\n`).join(''));
  writeFileSync(script, versions.map((version) => `${version} { ${namesIn(version).join('; ')}; };\n`).join(''));
  const options = [
    '-shared',
    '-fPIC',
    '-nostdlib',
    '-fno-builtin',
    `-Wl,-soname,${library},--version-script,${script}`,
  ];
  execute(compiler, ...options, '-o', path, '-x', 'c', source);
  return path;
}

const whole = join(scratch, 'whole.o');
execute(
  compiler,
  '-std=c++17',
  '-O2',
  '-fPIC',
  '-r',
  '-nostdlib',
  '-o',
  whole,
  ...objects,
  'native/portable/stand_ins.cc',
);
execute(compiler, whole, ...flags);

const older = olderVersions(symbolsOf(output).filter(({ version, isNeeded }) => isNeeded && isTooNew(version)));
const homes = new Set(older.flatMap(({ name }) => formerHome(name) ?? []));
const likenesses = [...homes].map((home) =>
  likenessOf(
    home,
    older.filter(({ name }) => formerHome(name) === home),
  ),
);
binutil('objcopy', ...older.map(({ name, version }) => `--redefine-sym=${name}=${name}@${version}`), whole);
execute(compiler, whole, ...likenesses, ...flags);
