// Files that hold ops in a form that is not read, so that none is passed over in silence.
import { basename } from 'node:path';
import { lineFinder } from './read/lines.js';
import type { Gap } from './statement.js';

export interface Sighting extends Gap {
  readonly symbol: string;
  readonly isGraphOp?: boolean;
}

const DOCUMENT = /^(acl(?:nn)?[A-Z]\w{0,99}?)(?:_en)?\.(?:html?|mhtml|pdf|docx?|rst|rtf|odt)$/;
const SOURCE = /\.(?:h|hh|hpp|hxx|c|cc|cpp|cxx)$/i;

const FORMS: readonly (readonly [RegExp, (name: string) => Omit<Sighting, 'line'>])[] = [
  [
    /\baclnnStatus\s{1,200}(acl(?!nnInner)(?:nn)?[A-Z]\w{0,99}?)GetWorkspaceSize\s{0,200}\([^;{]{0,8000}\{/g,
    (symbol) => ({ symbol, message: `${symbol} is only defined here; import a header that declares it` }),
  ],
  [
    /^[ \t]*#[ \t]*define\b(?:.*\\\n){0,50}.*?\b(acl\w{0,99}) ?##[ \w#]{0,99}GetWorkspaceSize ?\((?=[^)]{0,2000}aclOpExecutor ?\*\*)/gm,
    (symbol) => ({
      symbol,
      message: 'prototypes that a macro declares; import the header as the preprocessor prints it',
    }),
  ],
  [
    /^[ \t]*REG_OP\(\s{0,9}([A-Z]\w{0,99})\s{0,9}\)/gm,
    (name) => ({
      symbol: `aclnn${name}`,
      isGraphOp: true,
      message: `${name} is a graph op (REG_OP), which gives no aclnn prototype`,
    }),
  ],
];

export function mayHoldOps(file: string): boolean {
  return SOURCE.test(file) || DOCUMENT.test(basename(file));
}

/** `read` gives the file's text. */
export function sightingsIn(file: string, read: () => string): Sighting[] {
  const symbol = DOCUMENT.exec(basename(file))?.[1];
  if (symbol) return [{ symbol, line: 1, message: 'a page in this form; save it as Markdown (.md) or text (.txt)' }];
  if (!SOURCE.test(file)) return [];
  const text = read();
  return FORMS.flatMap(([pattern, describe]) =>
    [...text.matchAll(pattern)].map(({ 1: name, index }) => ({ ...describe(name), line: lineFinder(text)(index) })),
  );
}
