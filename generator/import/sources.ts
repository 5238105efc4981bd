// Finds and reads the vendor's files at or under some paths.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { messageOf, UserError } from '../support/failure.js';
import { readText } from '../support/read-text.js';
import { readPage } from './page/page.js';
import { readHeader } from './read/header.js';
import { readOpProject } from './read/op-project.js';
import { hasPrototype, type Finding, type Reading, type SourceKind } from './statement.js';

export const MAX_SOURCE_BYTES = 4 << 20;

export interface Located extends Finding {
  readonly file: string;
  readonly category: string;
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

const READERS: readonly (readonly [RegExp, RegExp, (text: string) => Reading])[] = [
  [/^\.(h|hh|hpp|hxx)$/i, /acl\w+GetWorkspaceSize/, readHeader],
  [/^\.(md|markdown|txt)$/i, /acl\w+ ?GetWorkspaceSize/i, readPage],
  [/^\.json$/i, /"output_desc"/, readOpProject],
];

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
        return stats?.isFile() && READERS.some(([ending]) => ending.test(extname(file))) ? { file, root } : [];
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
  return /^[a-z][a-z\d_-]{0,40}$/.test(name) && name !== 'node_modules' ? name.replace(/_/g, '-') : 'general';
}

/** Among files that speak of one op: its own before a guide that quotes it, and an original before its translation. */
function authority({ symbol, file, statement }: Located): number {
  const name = basename(file).toLowerCase();
  const isOwn = name.replace(/_/g, '').includes(symbol.toLowerCase());
  const traits = [hasPrototype(statement), name.startsWith('acl'), !/[_.-]en\.\w+$/.test(name), isOwn];
  return traits.reduce((rank, trait) => 2 * rank + Number(trait), 0);
}

function readSource({ file, root }: SourceFile): Reading {
  const isNamed = root === undefined;
  const [, sign, read] = READERS.find(([ending]) => ending.test(extname(file))) ?? READERS[1];
  const isOpFile = isNamed || /^acl(nn)?[A-Z].*\.(md|txt)$/.test(basename(file));
  let text;
  try {
    text = readText(file, MAX_SOURCE_BYTES);
  } catch (thrown) {
    // Source trees hold data in files with these endings too.
    if (isOpFile || !/\.(txt|json)$/i.test(file)) throw thrown;
    return { findings: [], gaps: [] };
  }
  const reading = sign.test(text) ? read(text) : { findings: [], gaps: [] };
  const isSilent = isOpFile && reading.findings.length + reading.gaps.length === 0;
  return isSilent ? { findings: [], gaps: [{ line: 1, message: 'no two-phase prototype is in this file' }] } : reading;
}

export function readSources(paths: readonly string[], progress: (done: number, total: number) => void): Sources {
  const problems: string[] = [];
  const files = listFiles(paths, problems);
  const ops = new Map<string, Found>();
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
    for (const finding of findings) {
      const located = { ...finding, file, category: categoryOf(source) };
      const earlier = ops.get(finding.symbol)?.[finding.source];
      if (!earlier || authority(located) > authority(earlier)) {
        ops.set(finding.symbol, { ...ops.get(finding.symbol), [finding.source]: located });
      }
    }
    progress(index + 1, files.length);
  }
  return { ops, problems, failed };
}
