import { basename } from 'node:path';
import { messageOf } from '../errors.js';
import { CUSTOM_LIBRARY } from './install.js';
import { native } from './native.js';

/** The libraries that may hold an op, in order of precedence. Each is large, so it is opened only when reached. */
export class OpLibraries {
  readonly #opened = new Map<string, number | string>();

  constructor(readonly paths: readonly string[]) {}

  #open(path: string): number | string {
    try {
      return native.open(path, false);
    } catch (thrown) {
      process.emitWarning(`${path} cannot be opened: ${messageOf(thrown)}`, { code: 'NODE_CANN_LIBRARY' });
      return messageOf(thrown);
    }
  }

  find(shim: number): number | undefined {
    // A custom library often links to CANN's, whose ops must not hide those of the next custom one.
    return this.search((library, path) => native.findOp(shim, library, basename(path) === CUSTOM_LIBRARY));
  }

  /** The first answer that a library gives. */
  search(ask: (library: number, path: string) => number | undefined): number | undefined {
    for (const path of this.paths) {
      const library = this.#opened.get(path) ?? this.#open(path);
      this.#opened.set(path, library);
      const op = typeof library === 'number' ? ask(library, path) : undefined;
      if (op !== undefined) return op;
    }
    return undefined;
  }

  /** Whether none of CANN's own is there, or a search has found that none can be opened. */
  get lacksBuiltIn(): boolean {
    return this.paths.every((path) => basename(path) === CUSTOM_LIBRARY || typeof this.#opened.get(path) === 'string');
  }

  /** Each path, with the reason where it could not be opened. */
  describe(): string[] {
    return this.paths.map((path) => {
      const library = this.#opened.get(path);
      return typeof library === 'string' ? `${path} (cannot be opened: ${library})` : path;
    });
  }
}
