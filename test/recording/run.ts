// The recording test as a plain program, for a Node.js under emulation, where vitest's native parts do not load.
// Reading the definitions is slow there, so `run.ts --save FILE` does it beforehand, and `run.ts FILE` makes the calls.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { configure } from 'node-cann';
import { witnessesOf, type Witness } from '../../generator/recording/witness.js';
import { groupBy } from '../../generator/support/group-by.js';
import { SIGNATURES } from '../support/signatures.js';
import { assertNoLeaks, exercise } from './exercise.js';
import { Recorder } from './recorder.js';

const NOT_NEEDED = new Set(['checks', 'dtypes', 'ranks', 'formats', 'inference', 'resultDtype']);

async function save(file: string) {
  const { loadModel } = await import('../../generator/model/load.js');
  const witnesses = witnessesOf(loadModel(), SIGNATURES);
  writeFileSync(
    file,
    JSON.stringify(witnesses, (key, value) => (NOT_NEEDED.has(key) ? undefined : value)),
  );
}

async function run(file: string) {
  const witnesses: Witness[] = JSON.parse(readFileSync(file, 'utf8'));
  const recorder = new Recorder(witnesses, []);
  configure({ checks: 'on-error' });
  try {
    for (const [release, own] of groupBy(witnesses, (witness) => witness.release)) {
      recorder.play(release);
      const { problems, narrow } = exercise(recorder, own);
      assert.deepEqual(problems, []);
      console.log(`${process.arch}, ${release}: ${own.length} ops, ${narrow.size} of them with small integers`);
    }
    await assertNoLeaks();
    console.log('nothing leaked');
  } finally {
    recorder.close();
  }
}

const [first, second] = process.argv.slice(2);
await (first === '--save' ? save(second) : run(first));
