// What it costs to regenerate and to import a release.
import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, inScratch, node, program, ROOT } from './project.js';
import type { Row } from './table.js';
import { interleave, median, milliseconds } from './timing.js';

const OPDEFS = join(ROOT, 'opdefs');
/** The keys that name a definition, or the others that it builds on. */
const NAMING_LINE = /^(op|family|helper|aclop|extends|inplaceOf):([^#\n]*)/gm;

/** Adds nine renamed copies of every file but the few that hold only shared vocabulary. */
function writeTenfold(folder: string): void {
  cpSync(OPDEFS, folder, { recursive: true });
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.yaml'));
  for (const path of paths) {
    const text = readFileSync(join(folder, path), 'utf8');
    for (let copy = 1; copy < 10; copy++) {
      const renamed = text.replace(
        NAMING_LINE,
        (_, key: string, names: string) => `${key}:${names.replace(/\w+/g, `$&Copy${copy}`)}`,
      );
      if (renamed !== text) writeFileSync(join(folder, path.replace(/\.yaml$/, `Copy${copy}.yaml`)), renamed);
    }
  }
}

export function measureGenerate(tenfoldRounds: number): Promise<Row[]> {
  return inScratch(async (scratch) => {
    const [parser, meter, tenfold] = [program('parse'), program('peak-memory'), join(scratch, 'opdefs')];
    writeTenfold(tenfold);
    const peaks = { [OPDEFS]: [] as number[], [tenfold]: [] as number[] };
    const generate = (opdefs: string): void => {
      const out = mkdtempSync(join(scratch, 'generated-'));
      peaks[opdefs].push(Number(node(['--import', meter, CLI, 'generate', '--opdefs', opdefs, '--out', out])));
    };
    const today = (): void => generate(OPDEFS);
    const once = await interleave({ parse: () => node([parser, OPDEFS]), today }, 5);
    const scaled = await interleave({ before: today, tenfold: () => generate(tenfold), after: today }, tenfoldRounds);
    const [name, against] = ['generate, ten times the definitions', "today's"];
    return [
      {
        name: 'generate',
        value: once.today,
        unit: 'ms',
        baseline: ['parsing with yaml', once.parse],
        key: 'generateVsParse',
      },
      {
        name,
        value: scaled.tenfold,
        unit: 'ms',
        baseline: [against, median([scaled.before, scaled.after])],
        key: 'generateTenfold',
      },
      {
        name: `${name}: peak memory`,
        value: median(peaks[tenfold]),
        unit: 'MiB',
        baseline: [against, median(peaks[OPDEFS])],
      },
    ];
  });
}

export function measureImport(release: string, paths: readonly string[]): Promise<Row[]> {
  return inScratch(async (opdefs) => {
    cpSync(OPDEFS, opdefs, { recursive: true });
    const time = await milliseconds(() => node([CLI, 'import', '--opdefs', opdefs, '--release', release, ...paths]));
    return [{ name: `import of ${release}`, value: time / 1000, unit: 's' }];
  });
}
