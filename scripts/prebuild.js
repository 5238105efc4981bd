// Builds prebuilds/linux-*/, the binaries that the tarball ships.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { make } from './build-steps.js';
import { ARCHITECTURES } from './platforms.js';
import { fail, isInstalled, ROOT } from './run.js';

function compilerFor(arch) {
  return arch === process.arch ? 'g++' : `${ARCHITECTURES[arch].triple}-g++`;
}

function buildFor(arch) {
  const out = `prebuilds/linux-${arch}`;
  console.error(`Building ${out}`);
  mkdirSync(join(ROOT, out), { recursive: true });
  // Objects of their own, and fixed flags, so that nothing of a developer's build is shipped.
  make(
    `BUILD=build/linux-${arch}`,
    `OUT=${out}`,
    `CXX=${isInstalled('ccache') ? 'ccache ' : ''}${compilerFor(arch)}`,
    `LINKER=node scripts/link-portable.js ${compilerFor(arch)}`,
    'CXXFLAGS=-O2',
    'LDFLAGS=-s',
  );
}

export function prebuild({ needsAll }) {
  const all = Object.keys(ARCHITECTURES);
  const missing = all.filter((arch) => !isInstalled(compilerFor(arch)));
  const gaps = missing.map(
    (arch) =>
      `no binaries for linux-${arch}, since ${compilerFor(arch)} is not installed ` +
      `(on Debian: apt-get install ${ARCHITECTURES[arch].debianCompiler})`,
  );
  if (needsAll && gaps.length > 0) fail(gaps.map((gap) => `Not published: the package would have ${gap}.`).join('\n'));
  for (const arch of all) if (!missing.includes(arch)) buildFor(arch);
  for (const gap of gaps) console.error(`\nWARNING: this tarball is incomplete. It has ${gap}.\n`);
}
