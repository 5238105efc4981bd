// Pairs each claim with the headers that should bear it out, and gathers the compiler's answers.
import type { Declared, DeclaredType } from '../model/c-types.js';
import { UserError } from '../support/failure.js';
import { isOfRuntime, type Claim } from './claims.js';
import { declarationAt, type Header, type HeaderTree, type Mention } from './headers.js';
import { Prober, type Answer, type Unit } from './probe.js';
import { lineDirective, Staging } from './staging.js';

/** What one header says to one claim. */
export interface Evidence {
  readonly claim: Claim;
  readonly mention: Mention;
  readonly answer: Answer;
  /** Whether the header includes one that the folders lack. */
  readonly isPartial: boolean;
}

interface HeaderUnit extends Unit {
  readonly mentions: readonly Mention[];
}

const ATTRIBUTE_MACROS = ['ACLNN_API', 'ACL_FUNC_VISIBILITY', 'ACL_DEPRECATED_MESSAGE(...)'];

function standIn(type: DeclaredType): string {
  if (type.kind === 'alias') return `using ${type.name} = ${type.type};`;
  return type.kind === 'enum' ? `enum ${type.name} : int {};` : `struct ${type.name};`;
}

/** The headers' own types where they have them, and ours for the rest: op headers come without the runtime's. */
function preludeOf(
  staging: Staging,
  { types, constants }: Declared,
  headerOf: (name: string) => Header | undefined,
): string {
  const usedInPrototypes = constants.filter(([name]) => name === 'ACL_TENSOR_SHAPE_RANGE_NUM' && !headerOf(name));
  const attributes = ATTRIBUTE_MACROS.map((macro) => `#define ${macro}`);
  const basics = types.filter(({ name }) =>
    /^acl(Error|nnStatus|rtStream|DataType|Format|Tensor|OpExecutor)$/.test(name),
  );
  return [
    ...attributes,
    ...usedInPrototypes.map(([name, value]) => `#define ${name} ${value}`),
    ...types.filter(({ name }) => !headerOf(name)).map(standIn),
    ...new Set(basics.flatMap(({ name }) => headerOf(name) ?? []).map((header) => staging.include(header))),
  ].join('\n');
}

/** Source trees declare the basic types in passing too, in headers that need a whole framework. */
function proberFor(tree: HeaderTree, staging: Staging, declared: Declared): Prober {
  let error: string | undefined;
  for (const isUsable of [(): boolean => true, (header: Header): boolean => !staging.lacksIncludes(header)]) {
    const headerOf = (name: string): Header | undefined =>
      tree
        .mentions(name)
        .map(({ header }) => header)
        .find(isUsable);
    const prober = new Prober(staging.folder, preludeOf(staging, declared, headerOf));
    error = prober.preludeError();
    if (!error) return prober;
  }
  throw new UserError(`nothing was checked, since the basic types do not compile: ${error}`);
}

/** Every copy of an op's header counts. Of the runtime's, a program would include only the first. */
function mentionsFor(tree: HeaderTree, claim: Claim): readonly Mention[] {
  return tree.mentions(claim.anchor).slice(0, isOfRuntime(claim) ? 1 : undefined);
}

function unitsOf(tree: HeaderTree, staging: Staging, claims: readonly Claim[]): HeaderUnit[] {
  const units = new Map<Header, { source: string; claims: Claim[]; mentions: Mention[] }>();
  for (const claim of claims) {
    for (const mention of mentionsFor(tree, claim)) {
      const unit = units.get(mention.header) ?? { source: staging.include(mention.header), claims: [], mentions: [] };
      unit.claims.push(claim);
      unit.mentions.push(mention);
      units.set(mention.header, unit);
    }
  }
  return [...units.values()];
}

/** One function's declaration, without the header around it. */
function declarationUnit({ claim, mention }: Evidence): HeaderUnit {
  const line = mention.header.code.slice(0, mention.offset).split('\n').length;
  const source = `${lineDirective(line, mention.header.path)}\n${declarationAt(mention)};`;
  return { source, claims: [claim], mentions: [mention] };
}

export function examine(tree: HeaderTree, declared: Declared, claims: readonly Claim[]): Evidence[] {
  const staging = new Staging(tree);
  try {
    const prober = proberFor(tree, staging, declared);
    const ask = (units: readonly HeaderUnit[]): Evidence[] =>
      [...prober.ask(units)].flatMap(([{ claims: asked, mentions }, answers]) =>
        answers.map((answer, index) => {
          const mention = mentions[index];
          return { claim: asked[index], mention, answer, isPartial: staging.lacksIncludes(mention.header) };
        }),
      );
    const evidence = ask(unitsOf(tree, staging, claims));
    // A header may fail only for want of another, which its prototypes do not need.
    const deservesRetry = ({ claim, answer, isPartial }: Evidence): boolean =>
      typeof answer === 'object' && isPartial && !isOfRuntime(claim);
    return [
      ...evidence.filter((each) => !deservesRetry(each)),
      ...ask(evidence.filter(deservesRetry).map(declarationUnit)),
    ];
  } finally {
    staging.remove();
  }
}
