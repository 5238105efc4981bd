// In dist/, an op's facts and rules are a string until its first use. scripts/lazy-specs.js makes them so.
import { runInThisContext } from 'node:vm';
import * as rules from '../rules/index.js';
import type { OpSpec } from './spec.js';

/** A bundled namespace is made of getters, and plain properties are quicker to call. */
const plainRules = { ...rules };

/** `source` is a function from the rule functions to the spec. */
export function storedSpec(source: string): () => OpSpec {
  return () => {
    const make = runInThisContext(`'use strict'; ${source}`, 'node-cann:ops') as (functions: typeof rules) => OpSpec;
    return make(plainRules);
  };
}
