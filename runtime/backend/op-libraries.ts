import { messageOf } from '../errors.js';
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
    for (const path of this.paths) {
      const library = this.#opened.get(path) ?? this.#open(path);
      this.#opened.set(path, library);
      const op = typeof library === 'number' ? native.findOp(shim, library) : undefined;
      if (op !== undefined) return op;
    }
    return undefined;
  }

  /** Each path, with the reason where it could not be opened. */
  describe(): string[] {
    return this.paths.map((path) => {
      const library = this.#opened.get(path);
      return typeof library === 'string' ? `${path} (cannot be opened: ${library})` : path;
    });
  }
}
