import { join } from 'node:path';
import { emitAll } from '../emit/outputs.js';
import { applyOutput, planOutput } from '../emit/write-output.js';
import { loadModel } from '../model/load.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { outputFolder } from '../support/project.js';
import { settle } from '../support/transaction.js';

export interface GenerateOptions {
  readonly opdefs?: string;
  readonly out?: string;
  readonly check?: boolean;
}

export async function generate({ opdefs = PACKAGE_OPDEFS, out, check }: GenerateOptions): Promise<number> {
  const folder = outputFolder(opdefs, out);
  if (!check) settle(folder);
  const model = loadModel(opdefs);
  const changes = planOutput(folder, await emitAll(model));
  if (check) {
    const stale = [...changes.write.map(({ path }) => path), ...changes.remove];
    for (const path of stale) console.error(`${join(folder, path)}: stale; run node-cann generate`);
    return stale.length > 0 ? 1 : 0;
  }
  applyOutput(folder, changes);
  console.error(
    `${model.ops.length} ops: ${changes.write.length} files written, ${changes.remove.length} removed, in ${folder}`,
  );
  return 0;
}
