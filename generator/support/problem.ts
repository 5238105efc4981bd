// A finding at a place in a file.
import { isAbsolute, relative } from 'node:path';

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Problem extends Location {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function formatProblem({ file, line, column, severity, message }: Problem): string {
  const nearby = relative('.', file);
  const shown = isAbsolute(file) && !nearby.startsWith('..') ? nearby : file;
  return `${shown}:${line}:${column}: ${severity}: ${message}`;
}

/** In file order, each once. */
export function sortProblems(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [formatProblem(problem), problem]));
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
}
