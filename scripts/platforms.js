/** The Linux architectures with prebuilt binaries, by Node's names. */
export const ARCHITECTURES = {
  x64: { triple: 'x86_64-linux-gnu', debianCompiler: 'g++-x86-64-linux-gnu' },
  arm64: { triple: 'aarch64-linux-gnu', debianCompiler: 'g++-aarch64-linux-gnu' },
};

export const BINARIES = ['node-cann.node', 'libnode_cann_sim.so'];

/** The newest symbol versions that a prebuilt binary may need: those of glibc 2.28 and of GCC 7's libstdc++. */
const FLOORS = { GLIBC: '2.28', GLIBCXX: '3.4.24', CXXABI: '1.3.11', GCC: '7.0.0' };

export const compareVersions = new Intl.Collator('en', { numeric: true }).compare;

/** `version` is a symbol's, such as `GLIBC_2.34`. */
export function isTooNew(version) {
  const [, library, number] = /^([A-Z]+)_([\d.]+)$/.exec(version) ?? [];
  return !(library in FLOORS) || compareVersions(number, FLOORS[library]) > 0;
}

/** Before glibc 2.34, these functions were not in libc. Gives the library that had the symbol. */
export function formerHome(symbol) {
  if (/^dl(open|mopen|close|sym|vsym|error|addr1?|info)$/.test(symbol)) return 'libdl.so.2';
  return /^(_*pthread|sem)_/.test(symbol) ? 'libpthread.so.0' : undefined;
}

/** The versioned symbols in the output of `objdump -T`. */
export function versionedSymbols(listing) {
  return [...listing.matchAll(/^\w+ .*\s\(?([A-Z]+_[\w.]+)\)?\s+(\S+)$/gm)].map(([line, version, name]) => ({
    name,
    version,
    isNeeded: line.includes('*UND*'),
  }));
}
