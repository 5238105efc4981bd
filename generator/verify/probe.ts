// Puts questions to the compiler. It answers in its assembly output, so nothing is run and a cross-compiler will do.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, compilerCommand } from '../support/compiler.js';
import { UserError } from '../support/failure.js';
import type { Claim } from './claims.js';

const ANSWERS = ['absent', 'same', 'const', 'different'] as const;

/** `const` is a function that differs only in what its pointers may write. */
export type Answer = (typeof ANSWERS)[number] | { readonly error: string };

/** Claims, and the C++ that should declare what they are about. */
export interface Unit {
  readonly source: string;
  readonly claims: readonly Claim[];
}

const MACHINERY = `
#include <stddef.h>
#include <stdint.h>
#include <type_traits>
namespace probe {
enum { ${ANSWERS.map((answer) => `is_${answer}`).join(', ')} };
struct Absent {};
template <class T> struct Bare { using type = T; };
template <class T> using bare = typename Bare<std::remove_cv_t<T>>::type;
template <class T> struct Bare<T*> { using type = bare<T>*; };
template <class R, class... P> struct Bare<R(P...)> { using type = bare<R>(bare<P>...); };
template <class T> constexpr int type(bool holds) {
  return std::is_same_v<bare<T>, Absent> ? is_absent : holds ? is_same : is_different;
}
template <class Theirs, class Ours> constexpr int function =
    !std::is_same_v<Theirs, Ours> && std::is_same_v<bare<Theirs>, bare<Ours>> ? is_const : type<Theirs>(std::is_same_v<Theirs, Ours>);
template <class T, class U> constexpr int value(T theirs, U ours) {
  if constexpr (std::is_same_v<T, Absent>) return is_absent;
  else return static_cast<long long>(theirs) == static_cast<long long>(ours) ? is_same : is_different;
}
template <class Enum, class T> constexpr int enumerator(T theirs, int ours) {
  return std::is_same_v<T, Enum> ? value(theirs, ours) : type<T>(false);
}
template <int N> constexpr int constant = N;
}`;

/** A lookup that starts with `::` finds a placeholder only where the headers declare nothing of the name. */
function placeholder({ name, group }: Claim): string {
  const declaration = group === 'types' ? `using ${name} = probe::Absent;` : `constexpr probe::Absent ${name}{};`;
  return `#ifndef ${name}\nnamespace absent { ${declaration} }\nnamespace asking { using ::${name}; }\n#endif`;
}

function questionsSource(claims: readonly Claim[]): string {
  const ask = ({ question }: Claim, index: number): string =>
    `asm volatile("\\n.ascii \\"answer ${index} %0\\"" : : "i"(probe::constant<(${question})>));`;
  return [
    '#line 1 "node-cann\'s declarations"',
    'namespace absent {}',
    'using namespace absent;',
    ...new Set(claims.map(placeholder)),
    'namespace asking { void ask() {',
    ...claims.map(ask),
    '} }',
  ].join('\n');
}

export class Prober {
  /** `prelude` comes before every unit. */
  constructor(
    private readonly folder: string,
    private readonly prelude: string,
  ) {}

  /** An answer for each claim in order, or the compiler's first error. */
  #compile(units: readonly Unit[]): Answer[] | string {
    const claims = units.flatMap((unit) => unit.claims);
    const file = join(this.folder, 'probe.cc');
    const parts = [MACHINERY, this.prelude, ...units.map(({ source }) => source), questionsSource(claims), ''];
    writeFileSync(file, parts.join('\n'));
    const { ok, output, errors } = compile(['-w', '-Wfatal-errors', '-S', '-o', '-', file]);
    if (!ok) return /^.*\berror\b.*$/m.exec(errors)?.[0] ?? (errors.trim() || 'the compiler failed and said nothing');
    const answers = [...output.matchAll(/"answer \d+ [$#]?(\d)"/g)].map(([, code]) => ANSWERS[Number(code)]);
    if (answers.length === claims.length) return answers;
    throw new UserError(`${compilerCommand().join(' ')} gave no assembly output. Set CXX to g++ or clang++.`);
  }

  /** The compiler's error where the prelude alone fails. */
  preludeError(): string | undefined {
    const result = this.#compile([]);
    return typeof result === 'string' ? result : undefined;
  }

  /** Compiles the units together, and halves them until a fault is down to one unit. */
  #askTogether(units: readonly Unit[]): Answer[][] {
    const result = this.#compile(units);
    if (typeof result !== 'string') return units.map(({ claims }) => result.splice(0, claims.length));
    if (units.length === 1) return [units[0].claims.map(() => ({ error: result }))];
    const half = units.length >> 1;
    return [...this.#askTogether(units.slice(0, half)), ...this.#askTogether(units.slice(half))];
  }

  /** The answers for each unit. Units about one name are kept apart, so that neither answers for the other. */
  ask<U extends Unit>(units: readonly U[]): Map<U, Answer[]> {
    const batches: { names: Set<string>; units: U[] }[] = [];
    for (const unit of units) {
      let batch = batches.find(({ names }) => unit.claims.every(({ name }) => !names.has(name)));
      if (!batch) batches.push((batch = { names: new Set(), units: [] }));
      batch.units.push(unit);
      for (const { name } of unit.claims) batch.names.add(name);
    }
    return new Map(
      batches.flatMap((batch) => this.#askTogether(batch.units).map((answers, index) => [batch.units[index], answers])),
    );
  }
}
