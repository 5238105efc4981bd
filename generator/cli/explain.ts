import { buffer } from 'node:stream/consumers';
import { explainCall, type Explanation } from '../explain/explain-call.js';
import { parseRecordedCall } from '../explain/recorded-call.js';
import { Definitions } from '../model/load.js';
import { UserError } from '../support/failure.js';
import { decodeText, readText } from '../support/read-text.js';
import { findOp } from './find-op.js';

const MAX_FILE_BYTES = 256 << 20;

async function readInput(file: string): Promise<string> {
  try {
    return file === '-' ? decodeText(await buffer(process.stdin), 'standard input') : readText(file, MAX_FILE_BYTES);
  } catch (thrown) {
    throw thrown instanceof UserError ? new UserError(`${file}: ${thrown.message}`) : thrown;
  }
}

function explainLine(definitions: Definitions, line: string, number: number): Explanation | { error: string } {
  try {
    const call = parseRecordedCall(line);
    return explainCall(findOp(definitions, call.op), call);
  } catch (thrown) {
    if (thrown instanceof UserError) return { error: `line ${number}: ${thrown.message}` };
    throw thrown;
  }
}

/** A refused call is an answer; only a line that cannot be judged is a failure. */
export async function explain(file: string, { opdefs }: { opdefs?: string }): Promise<number> {
  const lines = (await readInput(file)).split('\n');
  const definitions = new Definitions(opdefs);
  const answers = lines.flatMap((line, index) => (line.trim() ? explainLine(definitions, line, index + 1) : []));
  definitions.assertSound();
  process.stdout.write(answers.map((answer) => `${JSON.stringify(answer)}\n`).join(''));
  return answers.some((answer) => 'error' in answer) ? 1 : 0;
}
