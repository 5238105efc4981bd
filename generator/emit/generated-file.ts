import type { Op } from '../model/op.js';
import { keyOfOps } from '../model/per-op.js';

export interface GeneratedFile {
  /** Within the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** Stands for the text, so that a file which was last written with this key need not be printed. */
  readonly key?: string | undefined;
}

/** For a file whose text comes from its path and these ops alone. It is printed only if something reads it. */
export function fileFromOps(path: string, ops: readonly Op[], print: () => string): GeneratedFile {
  let printed: string | undefined;
  return {
    path,
    key: keyOfOps(ops),
    get text() {
      return (printed ??= print());
    },
  };
}
