// Reads the REG_OP declarations of CANN's headers.

export interface Port {
  readonly name: string;
  /** A dynamic one stands for any number of tensors. */
  readonly kind: 'required' | 'optional' | 'dynamic';
}

export interface Prototype {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

const DECLARATION = /\bREG_OP\s*\(\s*(\w+)\s*\)([^]*?)\bOP_END_FACTORY_REG\b/g;
const KINDS: Readonly<Record<string, Port['kind']>> = { '': 'required', OPTIONAL_: 'optional', DYNAMIC_: 'dynamic' };

/** `body` is what stands between the macros, and `offset` is where it starts in the code, which has no comments. */
export function* declarationsIn(code: string): Generator<{ type: string; body: string; offset: number }> {
  for (const { 1: type, 2: body, index: offset } of code.matchAll(DECLARATION)) yield { type, body, offset };
}

function portsIn(body: string, side: 'INPUT' | 'OUTPUT'): Port[] {
  const pattern = new RegExp(`\\.\\s*(OPTIONAL_|DYNAMIC_|)${side}\\s*\\(\\s*(\\w+)`, 'g');
  return Array.from(body.matchAll(pattern), ([, prefix, name]) => ({ name, kind: KINDS[prefix] }));
}

export function prototypeIn(body: string): Prototype {
  return { inputs: portsIn(body, 'INPUT'), outputs: portsIn(body, 'OUTPUT') };
}
