/** Inputs for which a rule function has no answer. The judge turns it into a refusal, so it carries no stack. */
export class RuleFailure {
  constructor(readonly message: string) {}
}

export function fail(message: string): never {
  throw new RuleFailure(message);
}

/** The tag of a message's template. */
export function text(pieces: readonly string[], ...values: unknown[]): string {
  return pieces.reduce((message, piece, index) => message + show(values[index - 1]) + piece);
}

/** A value as messages show it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value === null || value === undefined) return 'null';
  if (typeof value !== 'object') return String(value);
  if ('shape' in value && 'dtype' in value) return `${show(value.dtype)}${show(value.shape)}`;
  return 'value' in value ? show(value.value) : String(value);
}
