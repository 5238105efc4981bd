// The prototypes that the recording library exports: an independent list of them where there is one, else the model's.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Model, Op } from '../model/op.js';

export interface WitnessParam {
  readonly name: string;
  readonly type: string;
}

/** One op as one release declares it. */
export interface Witness {
  readonly op: Op;
  readonly release: string;
  readonly params: readonly WitnessParam[];
  readonly isIndependent: boolean;
}

interface Row {
  readonly symbol: string;
  readonly params: readonly WitnessParam[];
}

function readRows(files: readonly string[]): Map<string, Row> {
  const lines = files.flatMap((file) =>
    existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [],
  );
  return new Map(lines.map((line) => JSON.parse(line) as Row).map((row) => [row.symbol, row]));
}

/** Each of `signatures` is a folder with a file RELEASE.jsonl of rows for each release. It need not exist. */
export function witnessesOf({ ops, releases }: Model, signatures: readonly string[]): Witness[] {
  return releases.flatMap((release) => {
    const rows = readRows(signatures.map((folder) => join(folder, `${release}.jsonl`)));
    const isIn = (op: Op): boolean => (op.releases.length > 0 ? op.releases : releases).includes(release);
    return ops.filter(isIn).map((op): Witness => {
      const row = rows.get(op.symbol);
      const own = (op.changes[release] ?? op).params.map(({ cName, cType }) => ({ name: cName, type: cType }));
      return { op, release, params: row?.params ?? own, isIndependent: row !== undefined };
    });
  });
}
