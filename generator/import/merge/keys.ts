// Edits to a definition's keys, as plain data.
import type { OpData, ParamData } from '../../definition/schema.js';

const OP_KEYS = [
  'format',
  'op',
  'summary',
  'deprecated',
  'releases',
  'products',
  'params',
  'rules',
  'changes',
  'unread',
];

/** Sets or removes a key; a new one goes where definitions usually have it. */
export function withKey<K extends keyof OpData>(data: OpData, key: K, value: OpData[K] | undefined): OpData {
  const entries: [string, unknown][] = Object.entries(data);
  const at = entries.findIndex(([name]) => name === key);
  const next = entries.findIndex(([name]) => OP_KEYS.indexOf(name) > OP_KEYS.indexOf(key));
  const added: [string, unknown][] = value === undefined ? [] : [[key, value]];
  entries.splice(at >= 0 ? at : next >= 0 ? next : entries.length, at >= 0 ? 1 : 0, ...added);
  return Object.fromEntries(entries) as OpData;
}

export function asMapping(param: NonNullable<OpData['params']>[string] | undefined): ParamData {
  return typeof param === 'string' ? { type: param } : { ...param };
}

export function defined<T extends object>(data: T): T {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as T;
}
