// Which of a helper's parameters callers see.
import type { ArrayKind, HelperParamSpec } from './spec.js';

export function isArrayKind(kind: string): kind is ArrayKind {
  return kind.endsWith('[]');
}

/** The inputs or the outputs, in C order, without the arrays' lengths. */
export function visibleParams<P extends HelperParamSpec>(params: readonly P[], side: 'in' | 'out'): P[] {
  return params.filter(
    ({ name, direction = 'in' }) => direction === side && params.every(({ length }) => length !== name),
  );
}
