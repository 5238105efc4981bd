// C headers: prototypes, and what the comment above each says of its parameters.
import type { Direction } from '../../../runtime/op/spec.js';
import { counterparts } from '../align.js';
import { plain } from '../page/blocks.js';
import { describeParams } from '../page/param-facts.js';
import type { ParamEntry } from '../page/param-entries.js';
import type { Finding, Reading, StatedParam } from '../statement.js';
import { blanked } from './lines.js';
import { findPrototypes, gapOf } from './prototype.js';

const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.){0,1000}"/g;
const LONGEST_COMMENT = 64_000;

function directionOf(tag: string): Direction | undefined {
  // Headers mark outputs `[in]` as often as not, so only `out` is believed.
  return /out/i.test(tag) ? (/in/i.test(tag) ? 'inout' : 'out') : undefined;
}

function entriesOf(comment: string, line: number): ParamEntry[] {
  const text = comment.replace(/^[ \t]*(?:\/\*+|\*+\/?|\/\/+)/gm, '');
  const tagged = [...text.matchAll(/[@\\]param\s{0,9}(?:\[([^\]\n]{0,20})\])?\s{0,9}(\w+)([^@]*)/g)].map(
    ([, tag = '', name, prose]): ParamEntry => ({
      name,
      line,
      direction: directionOf(tag),
      prose: [{ line, indent: 0, text: plain(prose.replace(/ ?\n\s*/g, '')) }],
    }),
  );
  // The vendor's generated headers list `name : required`.
  const listed = [...text.matchAll(/^ {0,9}(\w+) : (required|optional|dynamic)\b/gm)].map(
    ([, name, need]): ParamEntry => ({ name, line, optional: need === 'optional', prose: [] }),
  );
  return [...tagged, ...listed].filter(({ name }) => !/^(workspace_?size|executor)$/i.test(name));
}

function documented(params: readonly StatedParam[], comment: string, line: number): StatedParam[] {
  const entries = counterparts(params, entriesOf(comment, line));
  return describeParams(params, entries, { notes: [], remarks: [], supported: [] }, []).params.map(
    // Comments are often copied from another op, so the finer facts are left to pages.
    ({ name, kind, const: isConst, direction, optional, dtypes }) => ({
      name,
      kind,
      const: isConst,
      direction,
      optional,
      dtypes,
    }),
  );
}

export function readHeader(text: string): Reading {
  const code = text
    .replace(COMMENT_OR_STRING, blanked)
    .replace(/^[ \t]*#[ \t]*if[ \t]+0\b[^]*?(?:^[ \t]*#[ \t]*(?:endif|else)|$(?![^]))/gm, blanked)
    .replace(/^[ \t]*#.*|\\$/gm, blanked);
  const prototypes = findPrototypes(code);
  const findings = prototypes.flatMap(({ symbol, offset, line, params }): Finding | [] => {
    if (!params) return [];
    const from = Math.max(0, offset - LONGEST_COMMENT);
    const comment = text.slice(from + code.slice(from, offset).lastIndexOf(';') + 1, offset);
    return { symbol, source: 'header', line, statement: { params: documented(params, comment, line) }, gaps: [] };
  });
  return { findings, gaps: prototypes.filter(({ problem }) => problem).map(gapOf) };
}
