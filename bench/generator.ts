// What it costs to regenerate and to import a release.
import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, inScratch, node, program, ROOT } from './project.js';
import type { Row } from './table.js';
import { interleave, median, milliseconds } from './timing.js';

const OPDEFS = join(ROOT, 'opdefs');
/** The keys that name a definition, or the others that it builds on. */
const NAMING_LINE = /^(op|family|helper|function|aclop|extends|inplaceOf):([^#\n]*)/gm;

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

/** Adds a rule to `aclnnRoll`, a different one for each `limit`. */
export function addRule(opdefs: string, limit: number): void {
  const file = join(opdefs, 'layout/aclnnRoll.yaml');
  const rule = `  - { require: shifts.length <= ${limit}, message: at most ${limit} shifts }\n`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^rules:\n/m, `$&${rule}`));
}

/** Generates from a copy of the definitions, and gives a function that edits one and generates again. */
function editorIn(scratch: string): () => void {
  const [opdefs, out] = [join(scratch, 'edited/opdefs'), join(scratch, 'edited/generated')];
  const env = { NODE_CANN_CACHE: join(scratch, 'edited/cache') };
  const generate = (): string => node([CLI, 'generate', '--opdefs', opdefs, '--out', out], { env });
  cpSync(OPDEFS, opdefs, { recursive: true });
  generate();
  let limit = 16;
  return () => {
    addRule(opdefs, --limit);
    generate();
    if (!readFileSync(join(out, 'reference/layout.md'), 'utf8').includes(`at most ${limit} shifts`)) {
      throw new Error('generate missed the edit');
    }
  };
}

export function measureGenerate(tenfoldRounds: number): Promise<Row[]> {
  return inScratch(async (scratch) => {
    const [parser, meter, tenfold] = [program('parse'), program('peak-memory'), join(scratch, 'opdefs')];
    writeTenfold(tenfold);
    const peaks = { [OPDEFS]: [] as number[], [tenfold]: [] as number[] };
    const generate = (opdefs: string): void => {
      const out = mkdtempSync(join(scratch, 'generated-'));
      const env = { NODE_CANN_CACHE: mkdtempSync(join(scratch, 'cache-')) };
      peaks[opdefs].push(Number(node(['--import', meter, CLI, 'generate', '--opdefs', opdefs, '--out', out], { env })));
    };
    const today = (): void => generate(OPDEFS);
    const once = await interleave({ parse: () => node([parser, OPDEFS]), today }, 5);
    const edited = await interleave({ parse: () => node([parser, OPDEFS]), oneEdit: editorIn(scratch) }, 5);
    const scaled = await interleave({ before: today, tenfold: () => generate(tenfold), after: today }, tenfoldRounds);
    const [name, against] = ['generate, ten times the definitions', "today's"];
    return [
      {
        name: 'generate, with nothing cached',
        value: once.today,
        unit: 'ms',
        baseline: ['parsing with yaml', once.parse],
        key: 'generateVsParse',
      },
      {
        name: 'generate, after one definition changed',
        value: edited.oneEdit,
        unit: 'ms',
        baseline: ['parsing with yaml', edited.parse],
        key: 'oneEditVsParse',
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
