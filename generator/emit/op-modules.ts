// How ops are shared out among modules of wrappers, each of which has a file of tests.
import { opsByCategory } from '../model/op-facts.js';
import type { Model, Op } from '../model/op.js';

export interface OpModule {
  /** Both are within the output folder, and have no extension. */
  readonly path: string;
  readonly testPath: string;
  /** All of one kind. */
  readonly ops: readonly Op[];
}

/** What generated code imports from node-cann for each kind. */
export const ENTRY_POINTS = {
  op: { bind: 'bind', validator: 'validator' },
  aclop: { bind: 'bindSingleOp', validator: 'singleOpValidator' },
} as const;

export function opModules(model: Model): OpModule[] {
  const modules = [
    ...opsByCategory(model).map(([name, ops]) => ({ path: `ops/${name}`, testPath: `tests/${name}.test`, ops })),
    { path: 'aclop/ops', testPath: 'tests/aclop/ops.test', ops: model.singleOps },
  ];
  return modules.filter(({ ops }) => ops.length > 0);
}
