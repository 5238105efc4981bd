// Finds phase-1 prototypes in C or in a page's text. Pages drop commas and stars, so it goes by types, not punctuation.
import type { ParamKind } from '../../../runtime/op/spec.js';
import { C_TYPES, isPointer, PARAM_KINDS } from '../../definition/names.js';
import { MAX_PARAMS, type Gap, type StatedParam } from '../statement.js';
import { lineFinder } from './lines.js';

export interface Prototype {
  readonly symbol: string;
  readonly offset: number;
  readonly line: number;
  /** Absent where `problem` says why. */
  readonly params?: readonly StatedParam[];
  readonly problem?: string;
}

const LONGEST_PROTOTYPE = 32_000;
const OPENING = /\b(acl(?:nn)?[A-Z]\w{0,99}?) ?GetWork[sS]paceSize[\s`*]{0,200}[(（]/g;
const KINDS = new Map<string, ParamKind>([
  ...PARAM_KINDS.map((kind) => [C_TYPES[kind].replace('*', '').toLowerCase(), kind] as const),
  ['int64', 'int64'],
  ['int32', 'int32'],
  ['size_t', 'uint64'],
]);

interface Declared {
  type?: string;
  name?: string;
  const: boolean;
  stars: number;
}

function declarations(list: string): Declared[] {
  const found: Declared[] = [];
  let current: Declared | undefined;
  for (const [token] of list.replace(/=[^,]*|\b(?:std|op)::|\[\[\w+\]\]/g, '').matchAll(/\w+|[*&,，]|\[ ?\]/g)) {
    if (token === ',' || token === '，') {
      current = undefined;
      continue;
    }
    if (/^(struct|enum|volatile|__restrict(__)?)$/.test(token)) continue;
    const startsNext = token === 'const' || KINDS.has(token.toLowerCase()) || token === 'aclOpExecutor';
    if (!current || (current.name && startsNext)) found.push((current = { const: false, stars: 0 }));
    if (token === 'const') current.const ||= current.stars === 0;
    else if (!/^\w/.test(token)) current.stars++;
    else if (!current.type) current.type = token;
    else current.name = current.name ? `${current.name} ${token}` : token;
  }
  return found;
}

function asParam({ type = '', name = '', const: isConst, stars }: Declared, index: number): StatedParam | string {
  const kind = KINDS.get(type.toLowerCase());
  // CANN's own types are opaque, so one without its star is a slip of the pen.
  const starless = stars === 0 && type.startsWith('acl');
  if (!kind || (stars !== Number(isPointer(kind)) && !starless)) {
    return `parameter ${index + 1} has the type ${type.slice(0, 40)}${'*'.repeat(Math.min(stars, 3))}, which cannot be bound`;
  }
  if (!/^(?!__)[A-Za-z_]\w{0,99}$/.test(name)) return `parameter ${index + 1} has no usable name`;
  return { name, kind, const: isConst };
}

function readParams(text: string): StatedParam[] | string {
  const end = text.search(/[)）;{]|```/);
  if (end < 0) return 'its parameter list does not end';
  const declared = declarations(text.slice(0, end));
  const [size, executor] = declared.slice(-2);
  if (!/^aclOpExec/i.test(executor?.type ?? '') || !(/^(u?int64|size)_t$/.test(size.type ?? '') && size.name)) {
    return 'it does not end with workspaceSize and executor';
  }
  if (declared.length - 2 > MAX_PARAMS) return `it has more than ${MAX_PARAMS} parameters`;
  const params: StatedParam[] = [];
  for (const param of declared.slice(0, -2).map(asParam)) {
    if (typeof param === 'string') return param;
    if ([...params.map(({ name }) => name), 'workspaceSize', 'executor'].includes(param.name)) {
      return `two parameters are called ${param.name}`;
    }
    params.push(param);
  }
  return params;
}

/** `clean` removes from a parameter list whatever is not C. */
export function findPrototypes(text: string, clean: (list: string) => string = (list) => list): Prototype[] {
  // A call has neither a return type before it nor a type after it.
  const isDeclaration = ({ 0: opening, index }: RegExpExecArray): boolean =>
    /(?:Status|aclError)[\s`*]+$/i.test(text.slice(Math.max(0, index - 60), index)) ||
    /^\s*(?:const\s+)?acl(?:Tensor|Scalar|\w+Array)(?:List)?[\s\\*]+\w/.test(
      text.slice(index + opening.length, index + 400),
    );
  const openings = [...text.matchAll(OPENING)].filter(
    (match) => !/^aclnnInner[A-Z]/.test(match[1]) && isDeclaration(match),
  );
  const lineAt = openings.length > 0 ? lineFinder(text) : () => 1;
  return openings.map(({ 0: opening, 1: symbol, index: offset }, position) => {
    const start = offset + opening.length;
    const end = Math.min(start + LONGEST_PROTOTYPE, openings[position + 1]?.index ?? Infinity);
    const params = readParams(clean(text.slice(start, end)));
    return { symbol, offset, line: lineAt(offset), ...(typeof params === 'string' ? { problem: params } : { params }) };
  });
}

export function gapOf({ symbol, line, problem }: Prototype): Gap {
  return { line, message: `the prototype of ${symbol}: ${problem}` };
}
