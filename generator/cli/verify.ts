import { loadModel } from '../model/load.js';
import { UserError } from '../support/failure.js';
import { GROUPS } from '../verify/claims.js';
import { HeaderTree } from '../verify/headers.js';
import { registeringHeaders } from '../verify/registrations.js';
import { verifySingleOp } from '../verify/single-ops.js';
import { verifyHeaders, type Verdict } from '../verify/verdicts.js';

export interface VerifyOptions {
  readonly opdefs?: string;
  readonly release: string;
  readonly verbose?: boolean;
}

function summary(verdicts: readonly Verdict[], verbose: boolean | undefined): string[] {
  return GROUPS.flatMap((group) => {
    const [agree, differ, unchecked] = (['agrees', 'differs', 'unchecked'] as const).map((outcome) =>
      verdicts
        .filter((verdict) => verdict.group === group && verdict.outcome === outcome)
        .map(({ subject }) => subject),
    );
    return [
      `${group}: ${agree.length} agree, ${differ.length} differ, ${unchecked.length} not checked`,
      ...(differ.length > 0 ? [`  differ: ${differ.join(', ')}`] : []),
      ...(verbose && unchecked.length > 0 ? [`  not checked: ${unchecked.join(', ')}`] : []),
    ];
  });
}

export function verify(folders: readonly string[], { opdefs, release, verbose }: VerifyOptions): number {
  const tree = new HeaderTree(folders);
  for (const reason of tree.unreadable) console.error(reason);
  if (tree.size === 0) throw new UserError(`nothing was checked: no headers were found in ${folders.join(', ')}`);
  console.error(`read ${tree.size} headers`);
  const model = loadModel(opdefs);
  const { verdicts: compiled, unbound } = verifyHeaders(model, release, tree);
  const registering = model.singleOps.length > 0 ? registeringHeaders(tree, folders) : [];
  const verdicts = [...compiled, ...model.singleOps.map((op) => verifySingleOp(op, registering))];
  for (const line of new Set(verdicts.flatMap(({ notes, problems }) => [...notes, ...problems]))) console.error(line);
  for (const line of summary(verdicts, verbose)) console.log(line);
  console.log(`ops in the headers with no definition: ${unbound.length}`);
  for (const { symbol, place } of unbound) console.log(`  ${symbol} (${place})`);
  if (verdicts.every(({ outcome }) => outcome === 'unchecked')) {
    throw new UserError('nothing was checked: these headers declare nothing that node-cann binds');
  }
  return tree.unreadable.length > 0 || verdicts.some(({ outcome }) => outcome === 'differs') ? 1 : 0;
}
