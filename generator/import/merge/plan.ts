// What one op's definition should become, given what this import found.
import { basename, posix } from 'node:path';
import type { OpData } from '../../definition/schema.js';
import { FORMAT_VERSION } from '../../definition/schema.js';
import type { Op } from '../../model/op.js';
import { factsOf, MAIN_RELEASE } from '../facts.js';
import type { OpRecord } from '../record.js';
import { areRivals } from '../rivals.js';
import type { Found, Located } from '../sources.js';
import { hasPrototype, READER_VERSION, type SourceKind, type Statement } from '../statement.js';
import { unfilledIn, vendorView, type VendorView } from '../vendor-view.js';
import { mergeExpressions, mergeNotes } from './annotations.js';
import { withResultDtypes } from './call-form.js';
import type { Compactor } from './compact.js';
import { patchMain } from './patch.js';
import { isFinished, mergedTarget, newTarget, unchangedTarget, type Target } from './target.js';
import type { Clash } from './three-way.js';
import { pairsText } from './yaml-text.js';

const LINES_NOTED = 40;

export interface News {
  readonly symbol: string;
  readonly release: string;
  readonly found: Found;
  readonly record: OpRecord;
  readonly base: VendorView | undefined;
  readonly vendor: VendorView;
  /** As `base`, but with what an earlier importer read of this release replaced by this reading of it. */
  readonly rereadBase: VendorView | undefined;
}

function statementOf({ statement, gaps }: Located): Statement {
  return { ...statement, reader: READER_VERSION, unread: [...new Set(gaps.map(({ message }) => message))] };
}

/** `undefined` where nothing is replaced. A prototype that differs is news, whoever read the first. */
function reread(earlier: OpRecord, now: OpRecord, release: string): OpRecord | undefined {
  const stored = (source: SourceKind): Statement | undefined => earlier[source][release];
  const isStale = (source: SourceKind): boolean => {
    const [was, is] = [stored(source), now[source][release]];
    if (was === is) return false;
    // Earlier importers passed over the OpDefs beside the files that they read.
    if (!was) return source === 'opdef' && (stored('header') ?? stored('page')) !== undefined;
    return was.reader !== READER_VERSION && !areRivals(was.params, is.params);
  };
  const stale = (['header', 'page', 'opdef'] as const).filter(isStale);
  if (stale.length === 0) return undefined;
  return { ...earlier, ...Object.fromEntries(stale.map((source) => [source, now[source]])) };
}

/** `undefined` where no file of this release has given a prototype. */
export function newsOf(symbol: string, release: string, found: Found, earlier: OpRecord | undefined): News | undefined {
  const header = { ...earlier?.header, ...(found.header && { [release]: statementOf(found.header) }) };
  const page = { ...earlier?.page, ...(found.page && { [release]: statementOf(found.page) }) };
  const opdef = { ...earlier?.opdef, ...(found.opdef && { [release]: statementOf(found.opdef) }) };
  const generated = opdef[release]?.exposure === 'public' ? opdef[release] : undefined;
  if (![header[release], page[release], generated].some(hasPrototype)) return undefined;
  // An op that the main release lacks stays with its first release, so that its callers are never broken.
  const record = { header, page, opdef, main: release === MAIN_RELEASE ? release : (earlier?.main ?? release) };
  const base = earlier && vendorView(symbol, earlier);
  const replaced = earlier && reread(earlier, record, release);
  return {
    symbol,
    release,
    found,
    record,
    base,
    rereadBase: replaced ? vendorView(symbol, replaced) : base,
    vendor: vendorView(symbol, record),
  };
}

/** The file and lines at which this import met something that it could not read. */
export function placeOf({ found }: News, message: string): { file: string; lines: number[] } {
  const files = [found.page, found.header, found.opdef].filter((located) => located !== undefined);
  const places = files.map(({ file, gaps }) => ({
    file,
    lines: [...new Set(gaps.filter((gap) => gap.message === message).map(({ line }) => line))],
  }));
  return places.find(({ lines }) => lines.length > 0) ?? { file: files[0].file, lines: [files[0].line] };
}

function notePlace(news: News): (message: string) => string {
  return (message) => {
    const { file, lines } = placeOf(news, message);
    return `${news.release} ${basename(file).slice(0, 100)}:${lines.slice(0, LINES_NOTED).join(',')}`;
  };
}

export function schemaComment(path: string, schema: string): string {
  return `# yaml-language-server: $schema=${posix.relative(posix.dirname(`/${path}`), `/${schema}`)}\n`;
}

/** The main keys of a new definition. `cautious` leaves out expressions and rules. */
export function newDefinition(news: News, compactor: Compactor, cautious: boolean): { data: OpData; target: Target } {
  const target = newTarget(news.vendor);
  const start = { format: FORMAT_VERSION, op: news.symbol, releases: [...target.releases.keys()] } as const;
  const sides = { base: undefined, vendor: news.vendor, before: target.main, after: target.main, isFinished: false };
  const main = patchMain({ ...start, releases: [...start.releases] }, undefined, target.main, compactor);
  return {
    data: mergeNotes(cautious ? main : mergeExpressions(main, sides, compactor, []), sides, notePlace(news), []),
    target,
  };
}

export function definitionText(data: OpData, comment: string): string {
  return comment + pairsText(data, '');
}

/** The definition's own list, and not the vendor's main one, decides which parameters callers cannot pass. */
function withUnfilledOf({ main, releases }: Target, vendor: VendorView): VendorView {
  const [theirs, ours] = [
    unfilledIn(vendor.releases, vendor.releases.get(vendor.main) ?? main, vendor.main),
    unfilledIn(releases, main, vendor.main),
  ];
  const added = ours.filter((message) => !theirs.includes(message));
  const kept = vendor.unread.filter((message) => !theirs.includes(message) || ours.includes(message));
  return { ...vendor, unread: [...kept, ...added] };
}

/** `cautious` keeps the main keys and the rules as they are. Clashes in expressions are added once `annotate` has run. */
export function mergedDefinition(
  news: News,
  op: Op,
  compactor: Compactor,
  cautious: boolean,
): { target: Target; clashes: Target['clashes']; annotate: (data: OpData) => OpData } {
  const { vendor, release } = news;
  // What only the importer has changed is no reason to alter a definition that someone has checked.
  const base = isFinished(op) ? news.rereadBase : news.base;
  const target = mergedTarget(op, base, vendor, cautious);
  const clashes = [...target.clashes];
  // Whoever wrote a definition by hand has dealt with what the vendor said up to now.
  const sides = {
    base: withUnfilledOf(unchangedTarget(op), base ?? vendor),
    vendor: withUnfilledOf(target, vendor),
    before: factsOf(op),
    after: target.main,
    isFinished: isFinished(op),
  };
  const annotate = (data: OpData): OpData => {
    const found: Clash[] = [];
    const merged = cautious ? data : mergeExpressions(data, sides, compactor, found);
    clashes.push(...found.map((clash) => ({ ...clash, release })));
    const notes = clashes
      .filter(({ settled }) => !settled)
      .map((clash) => `clash in ${clash.release}: ${clash.message}`);
    return mergeNotes(
      sides.isFinished ? withResultDtypes(merged, op, target.main) : merged,
      sides,
      notePlace(news),
      notes,
    );
  };
  return { target, clashes, annotate };
}
