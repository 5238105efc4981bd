// From the compiler's answers to a verdict on each op, function, value and type.
import { join } from 'node:path';
import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import { declaredTypes } from '../model/c-types.js';
import { loadModel } from '../model/load.js';
import type { Model } from '../model/op.js';
import { importedReleases } from '../model/release-facts.js';
import { groupBy } from '../support/group-by.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { claimsOf, isOfRuntime, type Claim, type Group } from './claims.js';
import { examine, type Evidence } from './examine.js';
import { declarationAt, placeOf, type HeaderTree } from './headers.js';

export interface Verdict {
  readonly group: Group;
  readonly subject: string;
  readonly outcome: 'agrees' | 'differs' | 'unchecked';
  /** Why it differs, each starting with its place. */
  readonly problems: readonly string[];
  /** What is worth telling, but changes no call. */
  readonly notes: readonly string[];
}

export interface Verification {
  readonly verdicts: readonly Verdict[];
  /** The ops that the headers declare and no definition has. */
  readonly unbound: readonly { readonly symbol: string; readonly place: string }[];
}

function describe({ claim, mention, answer }: Evidence): string {
  const head = `${placeOf(mention)}: ${claim.subject}:`;
  if (typeof answer === 'object') return `${head} cannot be compared, since this does not compile: ${answer.error}`;
  if (claim.group === 'values' || claim.group === 'types') return `${head} the header differs from ours, ${claim.ours}`;
  const how = answer === 'const' ? 'differs only in const' : 'differs';
  return `${head} ${claim.name} ${how}\n  header: ${declarationAt(mention)}\n  ours:   ${claim.ours}`;
}

/** The functions that the addon cannot do without, where their library's headers are all there but lack them. */
function missingFunctions({ functions }: Model, evidence: readonly Evidence[]): Set<string> {
  const required = functions.filter(({ optional }) => !optional);
  const missing = [...groupBy(required, ({ library }) => library).values()].flatMap((own) => {
    const names = own.map(({ symbol }) => symbol);
    const found = evidence.filter(({ claim }) => names.includes(claim.name));
    const isWhole = found.length * 2 > names.length && found.every(({ isPartial }) => !isPartial);
    return isWhole ? names.filter((name) => !found.some(({ claim }) => claim.name === name)) : [];
  });
  return new Set(missing);
}

function judge(claims: readonly Claim[], evidence: readonly Evidence[], isRequired: boolean): Verdict {
  const [{ group, subject }] = claims;
  // Its header needs others that were not given, so nothing is known either way.
  const unjudged = evidence.find(
    ({ claim, answer, isPartial }) => isOfRuntime(claim) && isPartial && typeof answer === 'object',
  );
  if (typeof unjudged?.answer === 'object') {
    const note = `${unjudged.mention.header.path} was not checked, since it does not compile: ${unjudged.answer.error}`;
    return { group, subject, outcome: 'unchecked', problems: [], notes: [note] };
  }
  const problems = evidence.filter(({ answer }) => answer !== 'same' && answer !== 'const').map(describe);
  const notes = evidence.filter(({ answer }) => answer === 'const').map(describe);
  for (const { name } of claims.filter((claim) => evidence.every((each) => each.claim !== claim))) {
    if (evidence.length > 0) problems.push(`${placeOf(evidence[0].mention)}: ${subject}: no header declares ${name}`);
    else if (isRequired)
      problems.push(`${subject}: no header declares it, though they declare the rest of its library`);
  }
  const outcome = problems.length > 0 ? 'differs' : evidence.length > 0 ? 'agrees' : 'unchecked';
  return { group, subject, outcome, problems: [...new Set(problems)], notes };
}

/** An op of other releases, with no header here, is not something left unchecked. */
function ofOtherReleases(model: Model, release: string): Set<string> {
  const { ops, helpers } = model;
  const known = applicableRelease(importedReleases(model), release) ?? release;
  const others = [...ops, ...helpers].filter((op) => op.releases.length > 0 && !op.releases.includes(known));
  return new Set(others.map(({ symbol }) => symbol));
}

/** A project's ops run on the package's own runtime, so its functions are checked along with them. */
function withRuntime(model: Model): Model {
  return model.functions.length > 0
    ? model
    : { ...model, functions: loadModel(join(PACKAGE_OPDEFS, 'functions')).functions };
}

export function verifyHeaders(given: Model, release: string, tree: HeaderTree): Verification {
  const [model, declared] = [withRuntime(given), declaredTypes()];
  const claims = claimsOf(model, release, declared);
  const evidence = examine(tree, declared, claims).filter(({ answer }) => answer !== 'absent');
  const found = groupBy(evidence, ({ claim }) => claim.subject);
  const missing = missingFunctions(model, evidence);
  const elsewhere = ofOtherReleases(model, release);
  const verdicts = [...groupBy(claims, ({ subject }) => subject)]
    .filter(([subject]) => found.has(subject) || !elsewhere.has(subject))
    .map(([subject, own]) => judge(own, found.get(subject) ?? [], missing.has(subject)));
  const bound = new Set(model.ops.map(({ symbol }) => symbol));
  const unbound = tree
    .names()
    .sort()
    .flatMap((name) => {
      const symbol = /^(acl(?:nn(?!Inner))?[A-Z]\w*)GetWorkspaceSize$/.exec(name)?.[1];
      return symbol && !bound.has(symbol) ? { symbol, place: placeOf(tree.mentions(name)[0]) } : [];
    });
  return { verdicts, unbound };
}
