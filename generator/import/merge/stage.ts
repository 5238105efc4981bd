// A scratch copy of the definitions, in which changes are tried before any of them is written for real.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { listDefinitionFiles } from '../../definition/files.js';
import { decodeText } from '../../support/read-text.js';

/** Writes every file or, if one cannot be written, none. */
export function writeAll(folder: string, files: ReadonlyMap<string, string>): void {
  const moves: (readonly [string, string])[] = [];
  const made: string[] = [];
  try {
    for (const [path, text] of files) {
      const exists = existsSync(join(folder, path));
      const file = exists ? realpathSync(join(folder, path)) : join(folder, path);
      const temporary = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
      made.push(mkdirSync(dirname(file), { recursive: true }) ?? temporary, temporary);
      writeFileSync(temporary, text);
      if (exists) chmodSync(temporary, statSync(file).mode);
      moves.push([temporary, file]);
    }
  } catch (thrown) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw thrown;
  }
  for (const [temporary, file] of moves) renameSync(temporary, file);
}

export class Stage {
  readonly folder = mkdtempSync(join(tmpdir(), 'node-cann-import-'));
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
