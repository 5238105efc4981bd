// Checks data against a schema, and drops what is wrong so that the rest can still be checked for meaning.
import { z } from 'zod';
import { suggest } from '../support/suggest.js';
import type { Path, Site } from './site.js';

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

function describe(issue: Issue, value: unknown, key: string): string {
  if (value === undefined) return `${key} is missing`;
  if (issue.code === 'invalid_value' && typeof issue.values[0] === 'number') {
    return `${key} must be the number ${issue.values.join(' or ')}, but is ${JSON.stringify(value)}`;
  }
  if (issue.code === 'invalid_value')
    return `unknown ${key} ${String(value)}${suggest(String(value), issue.values.map(String))}`;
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

export function validate<T>(schema: z.ZodType<T>, data: unknown, site: Site): T | undefined {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const faulty: Path[] = [];
  for (const issue of result.error.issues.flatMap((outer) => unfold(outer, data))) {
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) {
        site.at(...issue.path, key).error(`unknown key ${key}${suggest(key, keysAt(schema, issue.path))}`, 'key');
        faulty.push([...issue.path, key]);
      }
    } else {
      // A parameter written as one word is its type.
      const isBareType = issue.code === 'invalid_value' && issue.path.length === 2 && issue.path[0] === 'params';
      const key = isBareType ? 'type' : String(issue.path.findLast((step) => typeof step === 'string') ?? 'the file');
      const within = issue.code === 'invalid_key' ? 'key' : 0;
      site.at(...issue.path).error(describe(issue, valueAt(data, issue.path), key), within);
      faulty.push(issue.path);
    }
  }
  return faulty.every((path) => drop(data, path)) ? schema.safeParse(data).data : undefined;
}
