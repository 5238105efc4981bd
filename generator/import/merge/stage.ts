// A scratch copy of the definitions, in which changes are tried before any of them is written for real.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { listDefinitionFiles } from '../../definition/files.js';
import { isAnotherLiveProcess } from '../../support/processes.js';
import { decodeText } from '../../support/read-text.js';
import { changeFiles } from '../../support/transaction.js';

/** Writes every file or, if one cannot be written, none. */
export function writeAll(folder: string, files: ReadonlyMap<string, string>): void {
  changeFiles(
    folder,
    [...files].map(([path, content]) => ({ path, content, followsLink: true })),
  );
}

/** Also removes those that this user's killed imports left. */
function newScratchFolder(): string {
  for (const name of readdirSync(tmpdir())) {
    const pid = Number(/^node-cann-import-(\d+)-\w{6}$/.exec(name)?.[1]);
    if (!pid || pid === process.pid || isAnotherLiveProcess(pid)) continue;
    const path = join(tmpdir(), name);
    if (statSync(path, { throwIfNoEntry: false })?.uid === process.getuid?.())
      rmSync(path, { recursive: true, force: true });
  }
  return mkdtempSync(join(tmpdir(), `node-cann-import-${process.pid}-`));
}

export class Stage {
  readonly folder = newScratchFolder();
  private readonly originals = new Map<string, Buffer>();
  private readonly written = new Map<string, string>();

  copyFrom(source: string): void {
    for (const path of existsSync(source) ? listDefinitionFiles(source) : []) {
      this.originals.set(path, readFileSync(join(source, path)));
      this.put(path, this.originals.get(path) ?? '');
    }
  }

  private put(path: string, content: string | Buffer): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  has(path: string): boolean {
    return this.originals.has(path) || this.written.has(path);
  }

  isChanged(path: string): boolean {
    return this.written.has(path);
  }

  read(path: string): string {
    return this.written.get(path) ?? decodeText(this.originals.get(path) ?? Buffer.alloc(0));
  }

  write(path: string, text: string): void {
    this.written.set(path, text);
    this.put(path, text);
  }

  reset(): void {
    for (const path of this.written.keys()) {
      const original = this.originals.get(path);
      if (original) this.put(path, original);
      else rmSync(join(this.folder, path));
    }
    this.written.clear();
  }

  /** The files that differ, in UTF-8 and with the line ends that they had. */
  changes(): Map<string, string> {
    const changed = [...this.written].filter(
      ([path, text]) => text !== decodeText(this.originals.get(path) ?? Buffer.alloc(0)),
    );
    return new Map(
      changed.map(([path, text]) => [
        path,
        this.originals.get(path)?.includes('\r\n') ? text.replace(/\n/g, '\r\n') : text,
      ]),
    );
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
