// Parts of a definition that are right in themselves, but at the wrong depth or in the wrong kind of collection.
import { opSchema, paramSchema } from './schema.js';
import type { Path } from './site.js';
import { isMapping } from '../support/is-mapping.js';

export interface Misplaced {
  readonly path: Path;
  readonly message: string;
}

type Mapping = Record<string, unknown>;

const isOpKey = (key: string): boolean => Object.hasOwn(opSchema.shape, key);
const isParamKey = (key: string): boolean => Object.hasOwn(paramSchema.shape, key);
const isKind = (value: unknown): boolean => value !== undefined && paramSchema.shape.type.safeParse(value).success;
const isParam = (value: unknown): boolean => isKind(isMapping(value) ? value.type : value);

const toMargin = (key: string, under: string): string =>
  `${key} is indented under ${under}, but belongs to the op; move it to the start of the line`;

function inParams(params: Mapping, isFaulty: (path: Path) => boolean): Misplaced[] {
  return Object.entries(params).flatMap(([name, value]): Misplaced[] => {
    const path = ['params', name];
    if (!isFaulty(path)) return [];
    if (isOpKey(name) && !isParam(value)) return [{ path, message: toMargin(name, 'params') }];
    if (isParamKey(name) && !isMapping(value) && !isParam(value)) {
      return [{ path, message: `${name} belongs to a parameter; indent it further than that parameter's name` }];
    }
    return Object.entries(isMapping(value) ? value : {}).flatMap(([key, inner]) => {
      if (isParamKey(key) || /^(summary|format|products|releases)$/.test(key)) return [];
      if (isOpKey(key)) return [{ path: [...path, key], message: toMargin(key, name) }];
      const message = `${key} is indented under ${name}; if it is a parameter, line it up with ${name}`;
      return isMapping(inner) && isParam(inner) ? [{ path: [...path, key], message }] : [];
    });
  });
}

/** The first of them: the rest mostly follow from it. `isFaulty` tells whether the schema refused anything under a path. */
export function findMisplaced(data: unknown, isFaulty: (path: Path) => boolean): Misplaced | undefined {
  if (!isMapping(data) || !('op' in data || 'family' in data)) return undefined;
  const { params, rules } = data;
  const bare = Array.isArray(rules) ? rules.findIndex((rule) => typeof rule === 'string') : -1;
  const section = ['inputs', 'outputs', 'attrs'].find((key) => key in data);
  const stray = Object.keys(data).find((key) => !isOpKey(key) && isParam(data[key]));
  const found: (Misplaced | false | undefined)[] = [
    section !== undefined && {
      path: [section],
      message: `there is no ${section}; list every C parameter under params, in order, and give each output direction: out`,
    },
    stray !== undefined && { path: [stray], message: `${stray} looks like a parameter; indent it under params` },
    Array.isArray(params) && {
      path: ['params'],
      message: 'params is not a list; write one line for each, as in x: tensor, with no -',
    },
    isMapping(params) && inParams(params, isFaulty)[0],
    isMapping(rules) && {
      path: ['rules'],
      message: 'rules is a list; start each rule with -, as in - use: notEmpty(x)',
    },
    bare >= 0 && {
      path: ['rules', bare],
      message: 'a rule needs keys; write use: and a shared check, or require: and message:',
    },
  ];
  return found.find((each) => each !== false && each !== undefined);
}
