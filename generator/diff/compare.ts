// Compares two releases of one model, or two models.
import { isDeepStrictEqual } from 'node:util';
import { compareReleases } from '../../runtime/vocabulary/releases.js';
import { accessPath } from '../model/identity.js';
import { isOp, publicDefinitions } from '../model/op-facts.js';
import type { Definition, Model, Op } from '../model/op.js';
import { factsInRelease } from '../model/release-facts.js';
import { callerChanges } from './callers.js';
import { breaking, code, without, type Change, type OpChange, type Report } from './change.js';
import { factChanges } from './facts.js';
import { functionsIn, helperChanges, internalChanges } from './functions.js';
import { Pairing } from './pairing.js';
import { ruleChanges, rulesOf } from './rules.js';

function symbolsOf(bound: readonly Definition[]): string[] {
  return bound.map(({ symbol }) => symbol).sort();
}

function withBump({ between, from, to, ...found }: Omit<Report, 'bump'>): Report {
  const levels = [...found.changes, ...found.functions].map(({ level }) => level);
  if (found.added.length > 0) levels.push('B');
  if (found.removed.length > 0) levels.push('A');
  return { between, from, to, bump: levels.sort().at(0) ?? null, ...found };
}

export function compareReleasesOf(model: Model, from: string, to: string): Report {
  const bound = publicDefinitions(model);
  const onlyIn = (release: string, other: string): Definition[] =>
    bound.filter(({ releases }) => releases.includes(release) && !releases.includes(other));
  const isComplete = (release: string): boolean => model.completeReleases.includes(release);
  const [gone, come] = [onlyIn(from, to), onlyIn(to, from)];
  const back = come.filter(({ releases }) => !isComplete(from) && compareReleases(releases[0], from) < 0);
  const changes = model.ops
    .filter(({ releases }) => releases.includes(from) && releases.includes(to))
    .flatMap((op) =>
      [
        ...factChanges(factsInRelease(op, from), factsInRelease(op, to), 'releases'),
        ...ruleChanges(rulesOf(op, from), rulesOf(op, to)),
      ].map((change) => ({ symbol: op.symbol, ...change })),
    );
  return withBump({
    between: 'releases',
    from,
    to,
    added: symbolsOf(without(come, back)),
    removed: isComplete(to) ? symbolsOf(gone) : [],
    notInSources: isComplete(to) ? [] : symbolsOf(gone),
    backInSources: symbolsOf(back),
    changes,
    functions: internalChanges(functionsIn(from, model.functions), functionsIn(to, model.functions)),
  });
}

function opChanges(before: Op, after: Op): Omit<OpChange, 'symbol'>[] {
  const pairing = new Pairing(before.params, after.params);
  const inRelease = (release?: string): Change[] => [
    ...factChanges(factsInRelease(before, release), factsInRelease(after, release), 'folders'),
    ...ruleChanges(
      rulesOf(before, release, (name) => pairing.newName(name)),
      rulesOf(after, release),
    ),
  ];
  const main = inRelease();
  const others = new Map<string, Change & { releases: string[] }>();
  for (const release of [...new Set([...before.releases, ...after.releases])].sort(compareReleases)) {
    for (const change of inRelease(release).filter(({ text }) => main.every((other) => other.text !== text))) {
      others.set(change.text, { ...change, releases: [...(others.get(change.text)?.releases ?? []), release] });
    }
  }
  return [...callerChanges(before, after), ...main, ...others.values()];
}

function boundChanges(before: Definition, after: Definition): Omit<OpChange, 'symbol'>[] {
  const changes: Change[] = [];
  if (before.symbol !== after.symbol) changes.push({ topic: 'abi', level: 'A', text: `it was ${code(before.symbol)}` });
  for (const [text, releases] of [
    ['now known in', without(after.releases, before.releases)],
    ['no longer known in', without(before.releases, after.releases)],
  ] as const) {
    if (releases.length > 0) changes.push({ topic: 'other', level: 'C', text: `${text} ${releases.join(', ')}` });
  }
  if (isOp(before) && isOp(after)) return [...opChanges(before, after), ...changes];
  if (before.kind === 'helper' && after.kind === 'helper') return [...helperChanges(before, after), ...changes];
  return [breaking('its number of phases changed')];
}

/** An added op with the same summary and parameters, where there is just one. */
function successorOf(old: Definition, added: readonly Definition[]): Definition | undefined {
  const likeness = ({ kind, summary, params }: Definition): unknown => [
    kind,
    summary,
    params.map(({ name, cType }) => [name, cType.replace('const ', '')]),
  ];
  const alike = added.filter((candidate) => isDeepStrictEqual(likeness(candidate), likeness(old)));
  return alike.length === 1 ? alike[0] : undefined;
}

export function compareModels(before: Model, after: Model, from: string, to: string): Report {
  const [old, now] = [before, after].map(
    (model) => new Map(publicDefinitions(model).map((bound) => [accessPath(bound), bound])),
  );
  const added = [...now.values()].filter((bound) => !old.has(accessPath(bound)));
  const changes = [...old.values()].flatMap((bound): OpChange[] => {
    const kept = now.get(accessPath(bound));
    if (kept) return boundChanges(bound, kept).map((change) => ({ symbol: kept.symbol, ...change }));
    const successor = successorOf(bound, added);
    return [
      {
        symbol: bound.symbol,
        ...breaking(successor ? `it was removed, or renamed ${code(successor.symbol)}` : 'it was removed'),
      },
    ];
  });
  const removed = symbolsOf([...old.values()].filter((bound) => !now.has(accessPath(bound))));
  return withBump({
    between: 'folders',
    from,
    to,
    added: symbolsOf(added),
    removed,
    notInSources: [],
    backInSources: [],
    changes,
    functions: internalChanges(before.functions, after.functions),
  });
}
