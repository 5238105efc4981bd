// The outside judge: calls from the vendor's own unit tests, with the status that each expects.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../support/cli.js';

const CALLS = fileURLToPath(new URL('../../../shared/vendor-calls.jsonl', import.meta.url));

test.skipIf(!existsSync(CALLS))("the definitions agree with the vendor's tests", () => {
  const calls = jsonLines(readFileSync(CALLS, 'utf8'));
  const answers = jsonLines(cli(['explain', CALLS]).stdout);
  expect(answers).toHaveLength(calls.length);
  expect(answers.filter((answer) => 'error' in answer)).toEqual([]);

  const agreement = (valid: boolean) => {
    const chosen = calls.flatMap(({ status }, index) =>
      (status === 0) === valid ? [answers[index].status === status] : [],
    );
    const agreed = chosen.filter(Boolean).length;
    console.log(
      `${valid ? 'valid calls accepted' : 'invalid calls refused with the exact status'}: ${agreed} of ${chosen.length}`,
    );
    return agreed / chosen.length;
  };
  expect(agreement(true)).toBeGreaterThanOrEqual(0.99);
  expect(agreement(false)).toBeGreaterThanOrEqual(0.99);
});
