import type { Reading } from '../statement.js';
export function readOpProject(): Reading {
  return { findings: [], gaps: [] };
}
