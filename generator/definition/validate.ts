// Checks data against a schema, and drops what is wrong so that the rest can still be checked for meaning.
import { z } from 'zod';
import { likeliest, suggest } from '../support/suggest.js';
import { MAX_PROBLEMS_OF_A_FILE } from './limits.js';
import { findMisplaced } from './misplaced.js';
import type { Path, Site } from './site.js';
import { findSlips } from './slips.js';
import { meantKey, meantValue } from './spellings.js';

type Issue = z.core.$ZodIssue;
type Container = Record<string | number, unknown>;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

/** Without one of these the rest would seem wrong too, so a misspelling of it is read as meant. */
const VITAL_KEYS =
  /^(op|params|type|direction|optional|let|extends|inplaceOf|rename|require|accept|use|message|for|dtypesOf|rows)$/;

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, step) => (value as Container | undefined)?.[step], data);
}

/** The keys of every mapping that the schema allows at the path. */
function keysAt(schema: unknown, path: Path): string[] {
  const rest = path.slice(1);
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodObject)
    return path.length ? keysAt(schema.shape[path[0]], rest) : Object.keys(schema.shape);
  if (schema instanceof z.ZodRecord) return path.length ? keysAt(schema.valueType, rest) : [];
  return schema instanceof z.ZodArray && path.length ? keysAt(schema.element, rest) : [];
}

/** A union fails in every branch; the branch for this kind of value holds the issues worth telling. */
function unfold(issue: Issue, data: unknown, prefix: Path = []): (Issue & { path: Path })[] {
  const path = [...prefix, ...(issue.path as Path)];
  if (issue.code !== 'invalid_union') return [{ ...issue, path } as Issue & { path: Path }];
  const branches = issue.errors.map((issues) => issues.flatMap((inner) => unfold(inner, data, path)));
  const isText = typeof valueAt(data, path) === 'string';
  const misfits = ({ code, path: at }: Issue): boolean =>
    at.length === path.length && (code === 'invalid_type' || (code === 'invalid_value' && !isText));
  return branches.find((issues) => !issues.some(misfits)) ?? branches[0];
}

function meantFor(issue: Issue, value: unknown): string | undefined {
  if (issue.code !== 'invalid_value' || typeof value !== 'string') return undefined;
  const known = issue.values.map(String);
  return known.find((option) => option === meantValue(value)) ?? likeliest(value, known);
}

function describe(issue: Issue, value: unknown, key: string): string {
  if (value === undefined) return `${key} is missing`;
  if (issue.code === 'invalid_value' && typeof issue.values[0] === 'number') {
    return `${key} must be the number ${issue.values.join(' or ')}, but is ${JSON.stringify(value)}`;
  }
  if (issue.code === 'invalid_value') {
    const shown = typeof value === 'string' ? value : JSON.stringify(value).slice(0, 60);
    const advice = suggest(shown, issue.values.map(String), meantFor(issue, value));
    return value === null ? `${key} is missing${advice}` : `unknown ${key} ${shown}${advice}`;
  }
  if (issue.code === 'too_big') return `${key} may have at most ${issue.maximum} items`;
  if (typeof value === 'number' && /^(releases|since|before)$/.test(key)) {
    return `${value} is not a whole release, such as 9.1.0`;
  }
  if (issue.code === 'invalid_key') return `${key} ${issue.issues[0].message}`;
  if (issue.code !== 'invalid_type') return `${key}: ${issue.message}`;
  const found = value === null ? 'nothing' : JSON.stringify(value).slice(0, 60);
  const hint = issue.expected === 'string' && value !== null ? '; put it in quotes' : '';
  return `${key} must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, but is ${found}${hint}`;
}

/** Removes the innermost mapping entry on the path; lists keep their positions, which problems refer to. */
function drop(data: unknown, path: Path): boolean {
  const parent = valueAt(data, path.slice(0, -1));
  const step = path.at(-1);
  if (step === undefined) return false;
  if (typeof parent !== 'object' || parent === null) return true;
  if (Array.isArray(parent)) return drop(data, path.slice(0, -1));
  return Reflect.deleteProperty(parent, step);
}

interface Fault {
  readonly path: Path;
  readonly within: 'key' | 0;
  readonly message: string;
  /** Changes the data so that the rest can be checked; false where it cannot be. */
  mend(): boolean;
}

function unknownKey(schema: unknown, data: unknown, parent: Path, key: string): Fault {
  const [path, holder, known] = [[...parent, key], valueAt(data, parent) as Container, keysAt(schema, parent)];
  const meant = meantKey(key, known) ?? likeliest(key, known);
  const advice =
    key === 'required' ? '; a parameter is required unless it has optional: true' : suggest(key, known, meant);
  const mend = (): boolean => {
    if (meant && VITAL_KEYS.test(meant)) holder[meant] ??= holder[key];
    return drop(data, path);
  };
  return { path, within: 'key', message: `unknown key ${key}${advice}`, mend };
}

function wrongValue(issue: Issue & { path: Path }, data: unknown): Fault {
  const { code } = issue;
  const path: Path = issue.path;
  // A parameter written as one word is its type.
  const isBareType = code === 'invalid_value' && path.length === 2 && path[0] === 'params';
  const key = isBareType ? 'type' : String(path.findLast((step) => typeof step === 'string') ?? 'the file');
  const value = valueAt(data, path);
  const meant = meantFor(issue, value);
  const mend = (): boolean => {
    if (meant) return Reflect.set(valueAt(data, path.slice(0, -1)) as Container, path[path.length - 1], meant);
    const isNamed = path.length === 2 && (path[0] === 'params' || path[0] === 'let');
    return !VITAL_KEYS.test(key) && !isNamed && drop(data, path);
  };
  return { path, within: code === 'invalid_key' ? 'key' : 0, message: describe(issue, value, key), mend };
}

export function validate<T>(schema: z.ZodType<T>, data: unknown, site: Site): T | undefined {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap((outer) => unfold(outer, data));
  const faults = issues
    .flatMap((issue): (() => Fault)[] =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => () => unknownKey(schema, data, issue.path as Path, key))
        : [() => wrongValue(issue, data)],
    )
    .slice(0, MAX_PROBLEMS_OF_A_FILE + 1)
    .map((read) => read());

  const slips = findSlips(
    site.source.text,
    new Set(faults.map(({ path, within }) => site.at(...path).locate(within).line)),
  );
  for (const { offset, message } of slips) site.errorAt(offset, message);
  if (slips.length > 0) return undefined;
  const misplaced = findMisplaced(data, (start) =>
    faults.some(({ path }) => start.every((step, at) => step === path[at])),
  );
  if (misplaced) site.at(...misplaced.path).error(misplaced.message, 'key');
  if (misplaced) return undefined;

  for (const { path, within, message } of faults) site.at(...path).error(message, within);
  return faults.every((fault) => fault.mend()) ? schema.safeParse(data).data : undefined;
}
