import { readFileSync, statSync } from 'node:fs';
import { UserError } from './failure.js';

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 still shows in the zero byte of each ASCII character.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (let index = sample.indexOf(0); index >= 0; index = sample.indexOf(0, index + 1)) zeros[index % 2]++;
  if (Math.max(...zeros) * 20 < sample.length || sample.length === 0) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Nothing marks a file as GBK, and other code pages often decode as it, so the guess is never silent. */
function tryGbk(bytes: Uint8Array, name: string | undefined): string | undefined {
  const text = tryDecode(bytes, 'gb18030');
  if (text !== undefined && name)
    console.error(`${name}: not UTF-8, so read as GBK; if it is something else, save it as UTF-8`);
  return text;
}

/** Text from UTF-8, UTF-16 or GBK, with `\n` for every kind of line end. A guess is reported under `name`. */
export function decodeText(bytes: Uint8Array, name?: string): string {
  const wide = wideEncoding(bytes);
  const text = wide ? tryDecode(bytes, wide) : (tryDecode(bytes, 'utf-8') ?? tryGbk(bytes, name));
  if (text === undefined || text.includes('\0')) {
    const lines = new TextDecoder(wide).decode(bytes).split('\n');
    const line = lines.findIndex((each) => each.includes('\ufffd') || each.includes('\0')) + 1;
    throw new UserError(`line ${line} is not text in UTF-8, UTF-16 or GBK; save the file as UTF-8`);
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The one place that reads users' text files. Its errors leave the path to the caller. */
export function readText(path: string, maxBytes: number): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError('no such file');
  if (stats.isDirectory()) throw new UserError('a folder, where a file is needed');
  if (stats.size > maxBytes) throw new UserError(`the file has ${stats.size} bytes, over the limit of ${maxBytes}`);
  return decodeText(readFileSync(path), path);
}
