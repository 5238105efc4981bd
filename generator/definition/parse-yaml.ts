import { parseDocument, type YAMLError } from 'yaml';
import { messageOf } from '../../runtime/errors.js';
import type { Problem } from '../support/problem.js';
import { readText } from '../support/read-text.js';
import { faultyKeys, MAX_ALIASES, MAX_DEFINITION_BYTES, MAX_ENTRIES_OF_A_FILE, MAX_NESTING } from './limits.js';
import { PARSER_OPTIONS, tooLongAt } from './limits.js';
import { Site, SourceFile } from './site.js';
import { findSlips } from './slips.js';

const FAULTS_SHOWN = 20;

const QUOTE_HINT = '; put quotes around an expression or message that holds ": ", " #", a comma or brackets';
const HINTS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: QUOTE_HINT,
  UNEXPECTED_TOKEN: QUOTE_HINT,
  MISSING_CHAR: QUOTE_HINT,
  BAD_INDENT: '; line it up with the other keys of its mapping',
  TAG_RESOLVE_FAILED: '; put quotes around an expression that starts with !',
};

/** A fault of the whole text, which explains whatever the parser says. */
function overallHint(text: string): string | undefined {
  if (/^```/m.test(text)) return '; remove the ``` lines, which belong to Markdown';
  if (/^ *\t[ \t]*\S/m.test(text)) return '; the file is indented with tabs, but YAML must indent with spaces';
  if (/:[\u00a0\u3000]/.test(text))
    return '; a colon is followed by a no-break or full-width space, where YAML needs a plain one';
  return undefined;
}

/** A slip throws the parser off for the lines after it, so where there is one, nothing else is told. */
function explained(faults: readonly YAMLError[], source: SourceFile): [offset: number, message: string][] {
  const lines = faults.map(({ pos }) => source.atOffset(pos[0]).line);
  const overall = overallHint(source.text);
  const slips = overall ? [] : findSlips(source.text, new Set(lines.flatMap((line) => [line, line + 1])));
  if (slips.length > 0) return slips.map(({ offset, message }) => [offset, message]);
  return faults
    .filter((_, index) => index === 0 || (!overall && lines[index] > lines[index - 1] + 1))
    .map(({ pos, message, code }) => [pos[0], `${message}${overall ?? HINTS[code] ?? ''}`]);
}

/** Where the nesting passes the limit, found before the recursive parser meets it. */
function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > MAX_NESTING) return index;
  }
  return new RegExp(`^ {${4 * MAX_NESTING}} *\\S|^ *(?:[-?] +){${MAX_NESTING}}`, 'm').exec(text)?.index;
}

/** Aliases can nest further than the text does, or for ever. */
function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((member) => isTooDeep(member, depth + 1));
}

/** A file's text, or `undefined` once the problem is reported. */
export function readSourceFile(file: string, problems: Problem[]): SourceFile | undefined {
  try {
    return new SourceFile(file, readText(file, MAX_DEFINITION_BYTES));
  } catch (thrown) {
    problems.push({ file, line: 1, column: 1, severity: 'error', message: messageOf(thrown) });
    return undefined;
  }
}

/** YAML as plain data, or `undefined` once its problems are reported. */
export function parseYaml(source: SourceFile, problems: Problem[]): { data: unknown; site: Site } | undefined {
  const report = (offset: number, message: string): undefined => {
    problems.push({ ...source.atOffset(offset), severity: 'error', message });
  };
  try {
    const nestingMessage = `nested more than ${MAX_NESTING} levels deep`;
    const deepAt = tooDeepAt(source.text);
    if (deepAt !== undefined) return report(deepAt, nestingMessage);
    const longAt = tooLongAt(source.text);
    if (longAt !== undefined) return report(longAt, `a file may have at most ${MAX_ENTRIES_OF_A_FILE} keys and items`);
    const document = parseDocument(source.text, PARSER_OPTIONS);
    const syntax = [...document.errors, ...document.warnings].slice(0, FAULTS_SHOWN);
    const faults = syntax.length > 0 ? explained(syntax, source) : faultyKeys(document).slice(0, FAULTS_SHOWN);
    for (const [offset, message] of faults) report(offset, message);
    if (faults.length > 0) return undefined;
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    return isTooDeep(data) ? report(0, nestingMessage) : { data, site: new Site(source, problems) };
  } catch (thrown) {
    const overAliased = messageOf(thrown).includes('alias count');
    return report(0, overAliased ? `YAML aliases expand more than ${MAX_ALIASES} times` : messageOf(thrown));
  }
}
