// Finds and reads the vendor's files at or under some paths.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { messageOf } from '../../runtime/errors.js';
import { UserError } from '../support/failure.js';
import { groupBy } from '../support/group-by.js';
import type { Progress } from '../support/progress.js';
import { readText } from '../support/read-text.js';
import { NO_CATEGORY } from './categories.js';
import { OPDEF_SIGN, readOpDefs } from './opdef/read.js';
import { unpublishedLine, whyUnpublished } from './opdef/unpublished.js';
import { readPage } from './page/page.js';
import { readHeader } from './read/header.js';
import { readOpProject } from './read/op-project.js';
import { areRivals } from './rivals.js';
import { hasPrototype, type Finding, type Reading, type SourceKind } from './statement.js';
import { mayHoldOps, sightingsIn, type Sighting } from './unread-forms.js';

export const MAX_SOURCE_BYTES = 4 << 20;

export interface Located extends Finding {
  readonly file: string;
  readonly category: string;
  /** The folder that it was found under. */
  readonly root?: string;
}

export type Found = Partial<Record<SourceKind, Located>>;

export interface Sources {
  readonly ops: ReadonlyMap<string, Found>;
  /** Each as `file:line: message`. */
  readonly problems: readonly string[];
  /** Whether a file that was named outright gave nothing. */
  readonly failed: boolean;
}

interface SourceFile {
  readonly file: string;
  /** The path that it was found under; for a file that was named outright, none. */
  readonly root?: string;
}

const READERS: readonly (readonly [RegExp, RegExp, (text: string, file: string) => Reading])[] = [
  [/^\.(h|hh|hpp|hxx)$/i, /acl\w+GetWorkspaceSize/, readHeader],
  [/^\.(md|markdown|txt)$/i, /acl\w+ ?GetWorkspaceSize/i, readPage],
  [/^\.json$/i, /"output_desc"/, readOpProject],
  [/^\.(cpp|cc|cxx)$/i, OPDEF_SIGN, readOpDefs],
];

function readerOf(file: string): (typeof READERS)[number] | undefined {
  return READERS.find(([ending]) => ending.test(extname(file)));
}

function listFiles(paths: readonly string[], problems: string[]): SourceFile[] {
  const seen = new Set<string>();
  const visit = (folder: string, root: string): SourceFile[] => {
    // Toolkits link folders to one another.
    const real = realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const file = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      try {
        const stats = entry.isSymbolicLink() ? statSync(file, { throwIfNoEntry: false }) : entry;
        if (stats?.isDirectory()) return visit(file, root);
        return stats?.isFile() && (readerOf(file) ?? mayHoldOps(file)) ? { file, root } : [];
      } catch (thrown) {
        problems.push(`${file}: ${messageOf(thrown)}`);
        return [];
      }
    });
  };
  return paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory() && !stats?.isFile()) throw new UserError(`${path}: no such file or folder`);
    return stats.isDirectory() ? visit(path, path) : { file: path };
  });
}

/** The vendor keeps an op in `<category>/<op>/docs` and `<category>/<op>/op_host/op_api`. */
function categoryOf({ file, root }: SourceFile): string {
  const folders = (root === undefined ? '' : relative(dirname(resolve(root)), dirname(resolve(file)))).split(sep);
  const name = folders[folders.findIndex((folder) => /^(docs?|op_host|op_api)$/.test(folder)) - 2] ?? '';
  return /^[a-z][a-z\d_-]{0,40}$/.test(name) && name !== 'node_modules' ? name.replace(/_/g, '-') : NO_CATEGORY;
}

/** Among files that speak of one op: its own before a guide that quotes it, an original before its translation, and
 * a finished op before an experiment. */
function authority({ symbol, file, statement }: Located): number {
  const name = basename(file).toLowerCase();
  const isOwn = name.replace(/_/g, '').includes(symbol.toLowerCase());
  const isDraft = file.split(sep).some((folder) => /^(experimental|examples|tests?)$/.test(folder));
  const traits = [hasPrototype(statement), name.startsWith('acl'), !/[_.-]en\.\w+$/.test(name), isOwn, !isDraft];
  return traits.reduce((rank, trait) => 2 * rank + Number(trait), 0);
}

function readSource({ file, root }: SourceFile): Reading {
  const isNamed = root === undefined;
  if (!readerOf(file) && mayHoldOps(file)) return { findings: [], gaps: [] };
  const [, sign, read] = readerOf(file) ?? READERS[1];
  const isOpFile = isNamed || /^acl(nn)?[A-Z].*\.(md|txt)$/.test(basename(file));
  let text;
  try {
    text = readText(file, MAX_SOURCE_BYTES);
  } catch (thrown) {
    // Source trees hold data in files with these endings too.
    const mayBeOpDef = /(_def|\bop_host[\\/][^\\/]+)\.(cpp|cc|cxx)$/.test(file);
    if (isOpFile || mayBeOpDef || !/\.(txt|json|cpp|cc|cxx)$/i.test(file)) throw thrown;
    return { findings: [], gaps: [] };
  }
  const reading = sign.test(text) ? read(text, file) : { findings: [], gaps: [] };
  const isSilent = isOpFile && reading.findings.length + reading.gaps.length === 0;
  return isSilent
    ? { findings: [], gaps: [{ line: 1, message: 'no two-phase prototype or public OpDef is in this file' }] }
    : reading;
}

function sightingsOf({ file }: SourceFile): (Sighting & { readonly file: string })[] {
  try {
    return sightingsIn(file, () => readText(file, MAX_SOURCE_BYTES)).map((sighting) => ({ ...sighting, file }));
  } catch {
    // Source code that is not text, or is huge, is data.
    return [];
  }
}

/** The vendor keeps the body that an op's versions share in `<op>_base.h`, beside their own `aclnn_*.h`. */
function isInternal({ symbol, file }: Located): boolean {
  return symbol.endsWith('Base') && /^(?!acl).*_base\.h$/.test(basename(file));
}

/** The file of most authority from each kind of source, marked where another contradicts its prototype. */
function chosen(candidates: readonly Located[], problems: string[]): Found {
  const ranked = candidates.toSorted((a, b) => authority(b) - authority(a));
  const hasHeader = ranked.some(({ source }) => source === 'header');
  const winners = [...groupBy(ranked, ({ source }) => source).values()].map(([best, ...others]) => {
    const rivals = others.filter(
      ({ source, statement }) =>
        (source === 'header' || !hasHeader) &&
        hasPrototype(statement) &&
        areRivals(best.statement.params, statement.params),
    );
    for (const { file, line, symbol } of rivals)
      problems.push(`${file}:${line}: not read: a prototype of ${symbol} unlike that in ${best.file}:${best.line}`);
    const gaps = rivals.map(({ file }) => ({
      line: best.line,
      message: `which prototype is right: ${file === best.file ? 'the same file' : `a file ${basename(file).slice(0, 100)}`} has another`,
    }));
    return [best.source, { ...best, gaps: [...best.gaps, ...gaps] }];
  });
  return Object.fromEntries(winners) as Found;
}

/** Removes the ops that have only an OpDef which is not to be bound, and names their files. */
function dropUnpublished(ops: Map<string, Found>): string[] {
  const dropped = [...ops.values()].flatMap(({ header, page, opdef }) => {
    const reason = opdef && !header && !page && whyUnpublished(opdef.statement, opdef.file, opdef.root);
    return reason ? { ...opdef, reason } : [];
  });
  for (const { symbol } of dropped) ops.delete(symbol);
  return [...groupBy(dropped, ({ reason }) => reason)].map(([reason, group]) =>
    unpublishedLine(reason, [...new Set(group.map(({ file }) => file))]),
  );
}

export function readSources(paths: readonly string[], progress: Progress): Sources {
  const problems: string[] = [];
  const files = listFiles(paths, problems);
  const located: Located[] = [];
  const sightings: ReturnType<typeof sightingsOf> = [];
  let failed = false;
  for (const [index, source] of files.entries()) {
    const { file } = source;
    let findings: readonly Finding[] = [];
    try {
      const reading = readSource(source);
      findings = reading.findings;
      for (const { line, message } of reading.gaps) problems.push(`${file}:${line}: not read: ${message}`);
    } catch (thrown) {
      problems.push(`${file}:1: not read: ${messageOf(thrown)}`);
    }
    failed ||= source.root === undefined && findings.length === 0;
    located.push(...findings.map((finding) => ({ ...finding, ...source, category: categoryOf(source) })));
    if (findings.length === 0) sightings.push(...sightingsOf(source));
    progress(index + 1, files.length);
  }
  const bySymbol = groupBy(located, ({ symbol }) => symbol);
  const ops = new Map<string, Found>();
  for (const [symbol, candidates] of bySymbol) {
    const [{ file, line }] = candidates;
    if (!candidates.every((candidate) => isInternal(candidate) && !paths.includes(candidate.file)))
      ops.set(symbol, chosen(candidates, problems));
    else problems.push(`${file}:${line}: not read: ${symbol} seems to be internal; name the file itself to import it`);
  }
  problems.push(...dropUnpublished(ops));
  // An op's folder has its graph op, often by another name, beside its page and header.
  const opFolderOf = (file: string): string => file.replace(/[\\/](docs?|op_\w+)[\\/].*/, '');
  const readFolders = new Set(located.map(({ file }) => opFolderOf(file)));
  for (const { file, line, symbol, message, isGraphOp } of sightings) {
    if (!bySymbol.has(symbol) && !(isGraphOp && readFolders.has(opFolderOf(file))))
      problems.push(`${file}:${line}: not read: ${message}`);
  }
  return { ops, problems, failed };
}
