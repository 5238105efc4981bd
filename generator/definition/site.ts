import { isMap, isNode, isScalar, isSeq, parseDocument, type Document, type Node } from 'yaml';
import { digest } from '../support/digest.js';
import { MAX_PROBLEMS_OF_A_FILE, PARSER_OPTIONS } from './limits.js';
import type { Location, Problem } from '../support/problem.js';

export type Path = readonly (string | number)[];

/** One file's text. Positions are worked out only for a problem, so that a clean load keeps no syntax tree. */
export class SourceFile {
  private document?: Document;
  private digested?: string;
  private readonly reported = new Set<string>();

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  /** Covers the path too, since problems name it. */
  get digest(): string {
    return (this.digested ??= digest(`${this.file}\0${this.text}`));
  }

  /** Counts a problem, and tells how many different ones the file then has. */
  count(problem: string): number {
    return this.reported.add(problem).size;
  }

  atOffset(offset: number): Location {
    const before = this.text.slice(0, offset);
    return { file: this.file, line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
  }

  /** The place of the value at `path` (or of its key), or of the nearest thing that holds it. */
  locate(path: Path, within: number | 'key'): Location {
    this.document ??= parseDocument(this.text, PARSER_OPTIONS);
    let node: unknown = this.document.contents;
    for (const [depth, step] of path.entries()) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      const wantKey = within === 'key' && depth === path.length - 1;
      const next = isSeq(node) ? node.items[Number(step)] : wantKey ? pair?.key : (pair?.value ?? pair?.key);
      if (!isNode(next)) return this.atNode(node, 0);
      node = next;
    }
    return this.atNode(node, within === 'key' ? 0 : within);
  }

  private atNode(node: unknown, within: number): Location {
    const [start = 0, end = 0] = (node as Node | null)?.range ?? [];
    // An offset into the value holds only where the file spells the value out unchanged.
    const shift = isScalar(node) && within > 0 ? this.text.slice(start, end).indexOf(String(node.value)) : -1;
    return this.atOffset(shift < 0 ? start : start + shift + within);
  }
}

/** A place in a definition, at which problems can be reported. */
export class Site {
  constructor(
    readonly source: SourceFile,
    private readonly problems: Problem[],
    private readonly path: Path = [],
  ) {}

  get file(): string {
    return this.source.file;
  }

  at(...steps: Path): Site {
    return new Site(this.source, this.problems, [...this.path, ...steps]);
  }

  locate(within: number | 'key' = 0): Location {
    return this.source.locate(this.path, within);
  }

  isWithin({ source, path }: Site): boolean {
    return source === this.source && path.every((step, depth) => step === this.path[depth]);
  }

  error(message: string, within: number | 'key' = 0): void {
    const count = this.source.count(`${this.path.join()} ${within} ${message}`);
    if (count > MAX_PROBLEMS_OF_A_FILE + 1) return;
    const shown =
      count > MAX_PROBLEMS_OF_A_FILE
        ? `this file has more than ${MAX_PROBLEMS_OF_A_FILE} errors; the rest are not shown`
        : message;
    this.problems.push({ ...this.locate(within), severity: 'error', message: shown });
  }

  /** For what is likely a mistake, but does not keep the definition from loading. */
  warn(message: string, within: number | 'key' = 0): void {
    this.problems.push({ ...this.locate(within), severity: 'warning', message });
  }

  /** For a fault that is found in the text, not in the data. */
  errorAt(offset: number, message: string): void {
    this.problems.push({ ...this.source.atOffset(offset), severity: 'error', message });
  }
}
