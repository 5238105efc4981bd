// The C functions behind an op or a helper.
import type { Helper } from './helper.js';
import type { CParam } from './op.js';

export interface Prototype {
  readonly result: string;
  readonly name: string;
  /** Without the parentheses. */
  readonly params: string;
}

export function paramList(params: readonly Pick<CParam, 'cType' | 'cName'>[]): string[] {
  return params.map(({ cType, cName }) => `${cType} ${cName}`);
}

export function phasesOf(symbol: string, params: readonly Pick<CParam, 'cType' | 'cName'>[]): [Prototype, Prototype] {
  const first = [...paramList(params), 'uint64_t* workspaceSize', 'aclOpExecutor** executor'].join(', ');
  const second = 'void* workspace, uint64_t workspaceSize, aclOpExecutor* executor, aclrtStream stream';
  return [
    { result: 'aclnnStatus', name: `${symbol}GetWorkspaceSize`, params: first },
    { result: 'aclnnStatus', name: symbol, params: second },
  ];
}

export function helperPrototype({ result, symbol, params }: Helper): Prototype {
  return { result, name: symbol, params: params.map(({ cType, name }) => `${cType} ${name}`).join(', ') };
}

export function showPrototype({ result, name, params }: Prototype): string {
  return `${result} ${name}(${params})`;
}
