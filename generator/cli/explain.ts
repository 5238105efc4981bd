import { once } from 'node:events';
import { explainCall, type Explanation } from '../explain/explain-call.js';
import { parseRecordedCall } from '../explain/recorded-call.js';
import { Definitions } from '../model/load.js';
import { UserError } from '../support/failure.js';
import { decodeText, readText } from '../support/read-text.js';
import { findDefinition } from './find-definition.js';

const MAX_FILE_BYTES = 256 << 20;
/** Parsed, a line takes many times its length. */
const MAX_LINE_LENGTH = 1 << 20;
/** Answers are held back, in case a definition turns out to have errors, but not without bound. */
const MAX_HELD_LENGTH = 16 << 20;

async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new UserError(`the input is over the limit of ${MAX_FILE_BYTES} bytes`);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks), 'standard input');
}

async function readInput(file: string): Promise<string> {
  try {
    return file === '-' ? await readStandardInput() : readText(file, MAX_FILE_BYTES);
  } catch (thrown) {
    throw thrown instanceof UserError ? new UserError(`${file}: ${thrown.message}`) : thrown;
  }
}

function explainLine(definitions: Definitions, line: string, number: number): Explanation | { error: string } {
  try {
    if (line.length > MAX_LINE_LENGTH) {
      throw new UserError(`it has ${line.length} characters, over the limit of ${MAX_LINE_LENGTH}`);
    }
    const call = parseRecordedCall(line);
    return explainCall(findDefinition(definitions, call.op), call);
  } catch (thrown) {
    if (thrown instanceof UserError) return { error: `line ${number}: ${thrown.message}` };
    throw thrown;
  }
}

/** One at a time, since a list of them could be far larger than the text. Blank ones are left out. */
function* numberedLines(text: string): Generator<[line: string, number: number]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = text.slice(start, end);
    if (line.trim()) yield [line, number];
    start = end + 1;
  }
}

/** A refused call is an answer; only a line that cannot be judged is a failure. */
export async function explain(file: string, { opdefs }: { opdefs?: string }): Promise<number> {
  const text = await readInput(file);
  const definitions = new Definitions(opdefs);
  let exitCode = 0;
  let answers = '';
  const flush = async (): Promise<void> => {
    definitions.assertSound();
    if (!process.stdout.write(answers)) await once(process.stdout, 'drain');
    answers = '';
  };
  for (const [line, number] of numberedLines(text)) {
    const answer = explainLine(definitions, line, number);
    if ('error' in answer) exitCode = 1;
    answers += `${JSON.stringify(answer)}\n`;
    if (answers.length > MAX_HELD_LENGTH) await flush();
  }
  await flush();
  return exitCode;
}
