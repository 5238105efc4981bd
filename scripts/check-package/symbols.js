// Reads from a binary which versions of the system's libraries it needs.
import assert from 'node:assert/strict';
import { ARCHITECTURES, compareVersions, formerHome, isTooNew, versionedSymbols } from '../platforms.js';
import { execute } from './support.js';

/** Gives the newest version needed of each library. */
export function checkSymbols(arch, binary) {
  const objdump = (flag) => execute('.', [`${ARCHITECTURES[arch].triple}-objdump`, flag, binary]);
  const needed = versionedSymbols(objdump('-T')).filter(({ isNeeded }) => isNeeded);
  assert.ok(needed.length > 0, `no symbol was read from ${binary}`);
  assert.deepEqual(
    needed.filter(({ version }) => isTooNew(version)),
    [],
  );

  const headers = objdump('-p');
  // glibc's libc has always had its own mutexes, conditions and thread attributes.
  const moved = needed.filter(
    ({ name }) => !/^pthread_(mutex_(un)?lock|mutex_init|mutex_destroy|cond|attr|self|equal)/.test(name),
  );
  for (const home of new Set(moved.flatMap(({ name }) => formerHome(name) ?? []))) {
    assert.ok(headers.includes(`required from ${home}`), `${binary} does not look in ${home}`);
  }
  const versions = needed.map(({ version }) => version).sort(compareVersions);
  return ['GLIBC_', 'GLIBCXX_', 'CXXABI_'].map((prefix) => versions.findLast((name) => name.startsWith(prefix)));
}
