// The outside judges: calls from the vendor's own unit tests, and the verdicts of its own phase 1.
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../support/cli.js';
import { hasShared, sharedCalls } from '../support/shared.js';

test.skipIf(!hasShared).each([
  ['vendor-calls.jsonl', 0.99, 0.997],
  ['fused-calls.jsonl', 0.99, 0.98],
  ['library-calls.jsonl.gz', 0.994, 0.997],
])('the definitions agree with %s', (name, leastAccepted, leastRefused) => {
  const text = sharedCalls(name);
  const calls = jsonLines(text);
  const answers = jsonLines(cli(['explain', '-'], text).stdout);
  expect(answers).toHaveLength(calls.length);
  expect(answers.filter((answer) => 'error' in answer)).toEqual([]);

  const agreement = (valid: boolean) => {
    const chosen = calls.flatMap(({ status, anyRefusal }, index) => {
      const answer = answers[index].status;
      return (status === 0) === valid ? [anyRefusal ? answer !== 0 : answer === status] : [];
    });
    const agreed = chosen.filter(Boolean).length;
    console.log(`${name}: ${valid ? 'valid and accepted' : 'invalid and refused'}: ${agreed} of ${chosen.length}`);
    return agreed / chosen.length;
  };
  expect(agreement(true)).toBeGreaterThanOrEqual(leastAccepted);
  expect(agreement(false)).toBeGreaterThanOrEqual(leastRefused);
});
