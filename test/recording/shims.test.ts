import { existsSync } from 'node:fs';
import { configure } from 'node-cann';
import { afterAll, expect, test } from 'vitest';
import { loadModel } from '../../generator/model/load.js';
import { witnessesOf } from '../../generator/recording/witness.js';
import { SIGNATURES } from '../support/signatures.js';
import { assertNoLeaks, exercise } from './exercise.js';
import { Recorder } from './recorder.js';

const model = loadModel();
const witnesses = witnessesOf(model, SIGNATURES);
const recorder = new Recorder(witnesses, []);
configure({ checks: 'on-error' });
afterAll(() => recorder.close());

test('every op has a prototype to be called by', () => {
  expect(new Set(witnesses.map(({ op }) => op)).size).toBe(model.ops.length);
});

test.skipIf(!SIGNATURES.every(existsSync))('the prototypes come from an independent list', () => {
  expect(witnesses.filter(({ isIndependent }) => isIndependent).length).toBeGreaterThan(4700);
});

test.each(model.releases)('every op of %s receives each of its arguments', (release) => {
  recorder.play(release);
  const own = witnesses.filter((witness) => witness.release === release);
  const { problems, narrow } = exercise(recorder, own);
  expect(problems).toEqual([]);
  expect(narrow.size).toBeLessThan(own.length / 10);
});

test('one binary passes groupSize in 32 bits to 9.0.0, and in 64 to 9.1.0', () => {
  const [old, now] = ['9.0.0', '9.1.0'].map((wanted) =>
    witnesses.find(({ op, release }) => op.symbol === 'aclnnTransposeQuantBatchMatMul' && release === wanted)!,
  );
  const typeIn = ({ params }: typeof old) => params.find(({ name }) => name === 'groupSize')?.type;
  expect([typeIn(old), typeIn(now)]).toEqual([expect.stringContaining('int32_t'), expect.stringContaining('int64_t')]);
  recorder.play('9.1.0');
  expect(exercise(recorder, [now])).toEqual({ problems: [], narrow: new Set() });
  recorder.play('9.0.0');
  expect(exercise(recorder, [old]).problems).toEqual([]);
  expect(exercise(recorder, [now]).problems).toEqual([expect.stringMatching(/groupSize .* does not fit int32/)]);
});

test('two arguments that change places are noticed', () => {
  const lerp = witnesses.findLast(({ op }) => op.symbol === 'aclnnLerp')!;
  const [first, second, ...rest] = lerp.params;
  recorder.play(lerp.release);
  expect(exercise(recorder, [{ ...lerp, params: [second, first, ...rest] }]).problems).toHaveLength(1);
});

test('nothing leaks', assertNoLeaks);
