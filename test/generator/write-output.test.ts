import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyOutput, planOutput } from '../../generator/emit/write-output.js';
import { scratch } from '../support/scratch.js';

const filesOf = (texts: Record<string, string>) => Object.entries(texts).map(([path, text]) => ({ path, text }));
const write = (folder: string, texts: Record<string, string>) =>
  applyOutput(folder, planOutput(folder, filesOf(texts)));
const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();

test('only its own files are deleted, and unchanged ones are not rewritten', () => {
  const folder = scratch({ 'notes.txt': 'mine' });
  write(folder, { 'a.ts': 'a', 'old/b.ts': 'b' });
  utimesSync(join(folder, 'a.ts'), 1, 1);
  write(folder, { 'a.ts': 'a' });
  expect(listing(folder)).toEqual(['a.ts', 'manifest.txt', 'notes.txt']);
  expect(statSync(join(folder, 'a.ts')).mtimeMs).toBe(1000);
});

test("a user's file is not overwritten", () => {
  expect(() => write(scratch({ 'a.ts': 'mine' }), { 'a.ts': 'a' })).toThrow('was not written by node-cann');
});

test('nothing outside the folder is written or deleted', () => {
  const root = scratch({ 'outside.txt': 'mine' });
  const folder = join(root, 'out');
  expect(() => write(folder, { '../a.ts': 'a' })).toThrow('outside');
  write(folder, {});
  writeFileSync(join(folder, 'manifest.txt'), '../outside.txt\n', { flag: 'a' });
  write(folder, {});
  expect(listing(root)).toContain('outside.txt');
});

test('a write that fails midway leaves the earlier output whole', () => {
  const folder = scratch();
  write(folder, { 'a.ts': 'old' });
  const changes = planOutput(folder, filesOf({ 'a.ts': 'new', 'blocked/b.ts': 'b' }));
  writeFileSync(join(folder, 'blocked'), '');
  expect(() => applyOutput(folder, changes)).toThrow('left as it was');
  expect(readFileSync(join(folder, 'a.ts'), 'utf8')).toBe('old');
  expect(listing(folder)).toEqual(['a.ts', 'blocked', 'manifest.txt']);
});
