// `node-cann build`: from a project's own definitions to bindings that it can import.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { runnable } from '../custom/runnable.js';
import { compileShims, SHIM_LIBRARY } from '../custom/shim-library.js';
import { emitAll } from '../emit/outputs.js';
import { applyOutput, planOutput } from '../emit/write-output.js';
import { MAIN_RELEASE } from '../import/facts.js';
import { loadModel } from '../model/load.js';
import type { Model } from '../model/op.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { formatProblem } from '../support/problem.js';
import { outputFolder, outsideInstalledPackage } from '../support/project.js';
import { settle } from '../support/transaction.js';

export interface BuildOptions {
  readonly opdefs: string;
  readonly out?: string;
  readonly release?: string;
}

const HOW_TO_START = 'start with node-cann build HEADER, or with node-cann new SYMBOL';

function loadProject(opdefs: string): Model {
  if (!existsSync(opdefs)) throw new UserError(`${opdefs}: no such folder of definitions; ${HOW_TO_START}`);
  const model = loadModel(opdefs);
  const problems = [...model.helpers, ...model.functions].map((helper) => {
    const what = helper.kind === 'helper' ? 'single-phase helper' : 'plain C function';
    const message = `${helper.symbol} is a ${what}, which only node-cann itself can bind`;
    return formatProblem({ ...helper.locate(), severity: 'error', message });
  });
  if (problems.length > 0) throw new UserError(problems.join('\n'));
  if (model.ops.length === 0 && model.singleOps.length === 0)
    throw new UserError(`${opdefs} defines no op; ${HOW_TO_START}`);
  return model;
}

export async function build(sources: readonly string[], { opdefs, out, release }: BuildOptions): Promise<number> {
  if (resolve(opdefs) === PACKAGE_OPDEFS) {
    throw new UserError(`${opdefs} holds node-cann's own ops, which npm run build builds; name yours with --opdefs`, 2);
  }
  const folder = outputFolder(opdefs, out);
  if (sources.length > 0) {
    const { importSources } = await import('./import.js');
    const status = importSources(sources, {
      opdefs: outsideInstalledPackage(opdefs),
      release: release ?? MAIN_RELEASE,
    });
    if (status !== 0) throw new UserError('nothing was built, since the import needs attention');
  }
  const model = loadProject(opdefs);
  const files = await emitAll(model);
  settle(folder);
  const changes = planOutput(folder, await runnable(files));
  const library = compileShims(files.filter(({ path }) => path.startsWith('shims/')));
  applyOutput(folder, changes, [{ path: SHIM_LIBRARY, content: library, mode: 0o755 }]);
  const count = model.ops.length + model.singleOps.length;
  console.error(`${count} ops built; import them from ./${relative('.', join(folder, 'index.js'))}`);
  return 0;
}
