// Copies of headers that a compiler can read, whatever their encoding, their place and what is missing around them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Header, HeaderTree } from './headers.js';

const INCLUDE = /^\s*#\s*include\s*(["<])([^">]+)[">]/;
const GUARD = /^(\s*#\s*ifndef\s+)(\w+)(\s*#\s*define\s+)\2\b/;

export function lineDirective(line: number, path: string): string {
  return `#line ${line} "${path.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;
}

export class Staging {
  readonly folder = mkdtempSync(join(tmpdir(), 'node-cann-verify-'));
  readonly #names = new Map<Header, string>();
  readonly #includes = new Map<Header, Header[]>();
  readonly #incomplete = new Set<Header>();

  constructor(private readonly tree: HeaderTree) {}

  /** The directive that includes the header's copy. */
  include(header: Header): string {
    const known = this.#names.get(header);
    const name = known ?? `copy${this.#names.size}`;
    if (!known) {
      this.#names.set(header, name);
      this.#includes.set(header, []);
      // Unrelated op headers share guards, so that one would hide the other.
      const code = header.code.includes('GetWorkspaceSize')
        ? header.code.replace(GUARD, `$1${name}$3${name}`)
        : header.code;
      const lines = code.split('\n').map((line, index) => this.#redirect(line, index + 1, header));
      writeFileSync(
        join(this.folder, `${name}.h`),
        ['#pragma once', lineDirective(1, header.path), ...lines, ''].join('\n'),
      );
    }
    return `#include "${name}.h"`;
  }

  #redirect(line: string, number: number, header: Header): string {
    const [, bracket, name] = INCLUDE.exec(line) ?? [];
    if (!name) return line;
    const isVendors = bracket === '"' || name.startsWith('acl');
    // A bare name in angle brackets is the standard library's.
    const found = isVendors || name.includes('/') ? this.tree.included(name, header) : null;
    if (found) this.#includes.get(header)?.push(found);
    if (found === undefined) this.#incomplete.add(header);
    if (found && isVendors) return this.include(found);
    const system = [`#if __has_include(<${name}>)`, `#include <${name}>`];
    const ours = found ? ['#else', this.include(found)] : [];
    return [...system, ...ours, '#endif', lineDirective(number + 1, header.path)].join('\n');
  }

  /** Whether the header, or one that it includes, includes a file that the folders lack. */
  lacksIncludes(header: Header): boolean {
    this.include(header);
    const reached = new Set([header]);
    for (const each of reached) for (const next of this.#includes.get(each) ?? []) reached.add(next);
    return [...reached].some((each) => this.#incomplete.has(each));
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
