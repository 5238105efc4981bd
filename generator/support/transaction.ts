// Changes many files of a folder: all of them or none. A journal in the folder names them first, so that the next run
// can undo the work of one that was killed.
import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { messageOf } from '../../runtime/errors.js';
import { digest } from './digest.js';
import { UserError } from './failure.js';
import { isAnotherLiveProcess, uninterrupted } from './processes.js';

export interface FileChange {
  /** Within the folder. */
  readonly path: string;
  /** Absent to delete the file. */
  readonly content?: string | Uint8Array;
  /** By default a file keeps the mode that it has. */
  readonly mode?: number;
  /** Where the path is a link, writes the file that it leads to. */
  readonly followsLink?: boolean;
}

interface Entry extends Pick<FileChange, 'path' | 'followsLink'> {
  readonly existed: boolean;
  /** Of the new content. */
  readonly digest?: string;
}

interface Journal {
  readonly entries: readonly Entry[];
  /** The deepest first. */
  readonly newFolders: readonly string[];
}

const JOURNAL_NAME = /^\.node-cann-(\d+)\.(pending|done)$/;
/** A writer touches its journal as it goes. An older one is abandoned, even if some process now has that id. */
const ABANDONED_AFTER_MS = 30_000;
const FILES_BETWEEN_TOUCHES = 100;
const POLL_MS = 50;

export function isInside(folder: string, path: string): boolean {
  return resolve(folder, path).startsWith(join(resolve(folder), sep));
}

/** Absent also where a file stands in the place of a folder on the way. */
export function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw thrown;
  }
}

function discard(path: string): void {
  if (statsOf(path)) fs.unlinkSync(path);
}

class Transaction {
  readonly pending: string;
  readonly done: string;

  constructor(
    private readonly folder: string,
    private readonly pid: number,
  ) {
    this.pending = join(folder, `.node-cann-${pid}.pending`);
    this.done = join(folder, `.node-cann-${pid}.done`);
  }

  /** The new and old contents wait beside the file, where a rename cannot cross file systems. */
  private filesOf({ path, followsLink }: Entry): { file: string; staged: string; backup: string } {
    const given = join(this.folder, path);
    const file = followsLink && fs.existsSync(given) ? fs.realpathSync(given) : given;
    const beside = join(dirname(file), `.${basename(file)}.${this.pid}`);
    return { file, staged: `${beside}.new`, backup: `${beside}.old` };
  }

  private each(entries: readonly Entry[], step: (entry: Entry, index: number) => void): void {
    entries.forEach((entry, index) => {
      if (index % FILES_BETWEEN_TOUCHES === 0) fs.utimesSync(this.pending, new Date(), new Date());
      step(entry, index);
    });
  }

  private stage(entry: Entry, { content, mode }: FileChange): void {
    if (content === undefined) return;
    const { file, staged, backup } = this.filesOf(entry);
    if (entry.existed) {
      try {
        fs.linkSync(file, backup);
      } catch {
        // Not every file system has hard links.
        fs.copyFileSync(file, staged);
        fs.renameSync(staged, backup);
      }
    }
    fs.writeFileSync(staged, content, { mode });
    const old = entry.existed && mode === undefined ? statsOf(file) : undefined;
    if (old?.isFile()) fs.chmodSync(staged, old.mode);
  }

  apply(journal: Journal, changes: readonly FileChange[]): void {
    fs.writeFileSync(this.pending, JSON.stringify(journal));
    for (const path of journal.newFolders) fs.mkdirSync(join(this.folder, path), { recursive: true });
    this.each(journal.entries, (entry, index) => this.stage(entry, changes[index]));
    this.each(journal.entries, (entry) => {
      const { file, staged, backup } = this.filesOf(entry);
      if (entry.digest) fs.renameSync(staged, file);
      else if (entry.existed) fs.renameSync(file, backup);
    });
    fs.renameSync(this.pending, this.done);
  }

  /** It can be cut short and run again. A file that someone has changed since stays as it is. */
  undo({ entries, newFolders }: Journal): void {
    for (const entry of entries) {
      const { file, staged, backup } = this.filesOf(entry);
      const stats = statsOf(file);
      const isAsWritten = stats ? stats.isFile() && digest(fs.readFileSync(file)) === entry.digest : !entry.digest;
      if (isAsWritten && statsOf(backup)) fs.renameSync(backup, file);
      else if (isAsWritten && !entry.existed) discard(file);
      discard(staged);
      discard(backup);
    }
    for (const path of newFolders) removeIfEmpty(join(this.folder, path));
    discard(this.pending);
  }

  finish({ entries }: Journal): void {
    for (const entry of entries) if (entry.existed) discard(this.filesOf(entry).backup);
    for (const { path } of entries.filter((entry) => !entry.digest)) {
      for (const parent of parentsOf(path)) removeIfEmpty(join(this.folder, parent));
    }
    discard(this.done);
  }
}

function parentsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === '.' ? [] : [parent, ...parentsOf(parent)];
}

function removeIfEmpty(folder: string): void {
  if (statsOf(folder)?.isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}

function journalOf(folder: string, changes: readonly FileChange[]): Journal {
  const entries = changes.map(({ path, content, followsLink }): Entry => {
    if (!isInside(folder, path)) throw new UserError(`refusing to write ${path}, which is outside ${folder}`);
    return {
      path: relative(folder, resolve(folder, path)),
      followsLink,
      existed: statsOf(join(folder, path)) !== undefined,
      digest: content === undefined ? undefined : digest(content),
    };
  });
  const parents = new Set(entries.flatMap((entry) => (entry.digest ? parentsOf(entry.path) : [])));
  const newFolders = [...parents].filter((path) => !fs.existsSync(join(folder, path)));
  return { entries, newFolders: newFolders.sort().reverse() };
}

/** Nothing is touched until the journal is whole, so a broken one has nothing to undo. */
function readJournal(folder: string, name: string): Journal {
  const text = fs.readFileSync(join(folder, name), 'utf8');
  try {
    const { entries, newFolders } = JSON.parse(text) as Journal;
    return {
      entries: entries.filter(({ path }) => isInside(folder, path)),
      newFolders: newFolders.filter((path) => isInside(folder, path)),
    };
  } catch {
    return { entries: [], newFolders: [] };
  }
}

/** Waits for a run that is writing to the folder, and cleans up after any that was killed. Call it before reading. */
export function settle(folder: string): void {
  while (statsOf(join(folder, '/'))?.isDirectory()) {
    const [name, pid, state] = fs.readdirSync(folder).flatMap((each) => JOURNAL_NAME.exec(each) ?? []);
    if (!name) return;
    const stats = statsOf(join(folder, name));
    if (!stats) continue;
    if (isAnotherLiveProcess(Number(pid)) && Math.abs(Date.now() - stats.mtimeMs) < ABANDONED_AFTER_MS) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    } else if (statsOf(join(folder, name))) {
      const [transaction, journal] = [new Transaction(folder, Number(pid)), readJournal(folder, name)];
      uninterrupted(() => (state === 'done' ? transaction.finish(journal) : transaction.undo(journal)));
      if (state === 'pending') console.error(`${folder}: undid the changes of an interrupted run`);
    }
  }
}

/** A signal takes effect once all is written. On a failure the folder is left as it was. */
export function changeFiles(folder: string, changes: readonly FileChange[]): void {
  if (changes.length === 0) return;
  settle(folder);
  const [transaction, journal] = [new Transaction(folder, process.pid), journalOf(folder, changes)];
  uninterrupted(() => {
    try {
      fs.mkdirSync(folder, { recursive: true });
      transaction.apply(journal, changes);
    } catch (thrown) {
      transaction.undo(journal);
      throw new UserError(`cannot write to ${folder}, which is left as it was: ${messageOf(thrown)}`);
    }
    transaction.finish(journal);
  });
}
