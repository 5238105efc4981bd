// The recording test as a plain program, for a Node.js under emulation, where vitest's native parts do not load.
import assert from 'node:assert/strict';
import { configure } from 'node-cann';
import { loadModel } from '../../generator/model/load.js';
import { witnessesOf } from '../../generator/recording/witness.js';
import { assertNoLeaks, exercise } from './exercise.js';
import { Recorder } from './recorder.js';

const model = loadModel();
const witnesses = witnessesOf(model, '../shared/signatures');
const recorder = new Recorder(witnesses, []);
configure({ checks: 'on-error' });
try {
  for (const release of model.releases) {
    recorder.play(release);
    const own = witnesses.filter((witness) => witness.release === release);
    const { problems, narrow } = exercise(recorder, own);
    assert.deepEqual(problems, []);
    console.log(`${process.arch}, ${release}: ${own.length} ops, ${narrow.size} of them with small integers`);
  }
  await assertNoLeaks();
} finally {
  recorder.close();
}
