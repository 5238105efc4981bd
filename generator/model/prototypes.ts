// The C functions behind a definition.
import type { CFunction, CParam } from './op.js';

export interface Prototype {
  readonly result: string;
  readonly name: string;
  /** Without the parentheses. */
  readonly params: string;
}

/** The brackets of an array type follow the name. */
export function declaration(cType: string, name: string): string {
  return cType.replace(/(?=\[)|$/, ` ${name}`);
}

function paramList(params: readonly Pick<CParam, 'cType' | 'cName'>[]): string[] {
  return params.map(({ cType, cName }) => declaration(cType, cName));
}

export function phasesOf(symbol: string, params: readonly Pick<CParam, 'cType' | 'cName'>[]): [Prototype, Prototype] {
  const first = [...paramList(params), 'uint64_t* workspaceSize', 'aclOpExecutor** executor'].join(', ');
  const second = 'void* workspace, uint64_t workspaceSize, aclOpExecutor* executor, aclrtStream stream';
  return [
    { result: 'aclnnStatus', name: `${symbol}GetWorkspaceSize`, params: first },
    { result: 'aclnnStatus', name: symbol, params: second },
  ];
}

export function prototypeOf({ result, symbol, params }: CFunction): Prototype {
  return { result, name: symbol, params: params.map(({ cType, name }) => declaration(cType, name)).join(', ') };
}

export function showPrototype({ result, name, params }: Prototype): string {
  return `${result} ${name}(${params})`;
}
