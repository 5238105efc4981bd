// Reads the OpDef classes of a C++ file as the aclnn ops that are generated from them.
import { dirname } from 'node:path';
import { UserError } from '../../support/failure.js';
import { same } from '../facts.js';
import type { Exposure, Finding, Gap, Reading } from '../statement.js';
import { Config, OpBuilder } from './builder.js';
import { filesIn, textOf } from './cpp/files.js';
import { Interpreter, type Toolkit } from './cpp/interpreter.js';
import { Budget, explore, Unreadable, type Choose, type Path } from './cpp/limits.js';
import { parseProgram } from './cpp/parse.js';
import { preprocess, type CppFile } from './cpp/preprocess.js';
import type { Program } from './cpp/syntax.js';
import { UNKNOWN } from './cpp/values.js';
import { PARAM_NAME, type Inferred, type OpDeclaration } from './declaration.js';
import { declarationOf, followedShapes } from './declare.js';
import { documentedBeside, exposureOf } from './exposure.js';
import { generatedFrom, isInPlace, portName, symbolOf } from './generated.js';
import { inferOutputs, registeredIn, type Registered } from './infer.js';
import { ADDED, CONFIGURED, toolkitConstant, toolkitMacro } from './toolkit.js';

/** A file may leave all of its class to a macro. */
export const OPDEF_SIGN = /\bOP_ADD\s*\(|\bpublic\s+(?:\w+::)?OpDef\b|^[ \t]{0,40}[A-Z_]{0,40}OP_?DEF\w{0,40}\(/m;

const MAX_STEPS = 5_000_000;
const MAX_INFERENCE_STEPS = 2_000_000;
const MAX_VARIANTS = 16;

interface OpDefFile extends CppFile {
  readonly exposure: Exposure;
  /** Apart from the rest, since inference may give up. */
  readonly inferenceBudget: Budget;
}

interface Built {
  readonly op: OpDeclaration;
  readonly builder: OpBuilder;
}

function programOf(file: CppFile, choose: Choose, budget: Budget): Program {
  return parseProgram(preprocess(file, toolkitMacro, choose, budget), budget);
}

/** Runs the class's constructor. */
function construct(program: Program, name: string, builder: OpBuilder, toolkit: Toolkit, choose: Choose): void {
  const calls: Toolkit = {
    self: builder,
    constant: (constant) => toolkit.constant(constant),
    call: (called, args, line) =>
      called === 'OpDef'
        ? builder
        : called === 'OpAICoreConfig'
          ? args[0] instanceof Config
            ? args[0]
            : new Config(builder)
          : (builder.call(called, args, line) ?? toolkit.call(called, args, line)),
    unread: (what, line) => toolkit.unread(what, line),
  };
  const interpreter = new Interpreter(program, calls, choose, builder.budget);
  const prefix = `${CONFIGURED}${name}__`;
  for (const variable of program.variables.keys()) {
    const make = variable.startsWith(prefix) ? interpreter.global([variable])?.value : undefined;
    if (make === undefined) continue;
    const line = program.variables.get(variable)?.[0].line ?? 1;
    builder.addConfig(variable.slice(prefix.length), typeof make === 'function' ? make([], line).value : UNKNOWN, line);
  }
  if (!interpreter.callFunction([name], [{ value: name }]))
    throw new Unreadable('its constructor was not found in this file or in the headers beside it');
}

function build(program: Program, name: string, line: number, choose: Choose, budget: Budget): Built {
  const builder = new OpBuilder(budget);
  const toolkit: Toolkit = {
    constant: toolkitConstant,
    call: () => undefined,
    unread: (what, at) => builder.spoil(what, at),
  };
  construct(program, name, builder, toolkit, choose);
  return { op: declarationOf(name, builder, line), builder };
}

/** The first variant, with the kernels of the others that have its parameters. */
function combined(variants: readonly Path<Built>[], gaps: Gap[]): OpDeclaration {
  const { op } = variants[0].result;
  const kernels = [...op.kernels];
  const seen = new Set([JSON.stringify(op)]);
  for (const { result, line = 1 } of variants) {
    const { ports, attributes, kernels: more } = result.op;
    gaps.push(...result.builder.gaps);
    if (seen.has(JSON.stringify(result.op))) continue;
    seen.add(JSON.stringify(result.op));
    const fits = same([ports, attributes], [op.ports, op.attributes]);
    if (fits) kernels.push(...more);
    const effect = fits ? 'the chips and dtypes of both ways are allowed' : 'it changes the parameters';
    gaps.push({ line, message: `a condition that the build decides; ${effect}` });
  }
  return { ...op, kernels };
}

/** The file beside an OpDef that registers its inference. */
function inferenceFile(path: string, name: string, budget: Budget): CppFile | undefined {
  const registers = new RegExp(String.raw`\bIMPL_OP(_INFERSHAPE)?\s*\(\s*${name}\s*\)`);
  for (const file of filesIn(dirname(path), /^(?!.*tiling).*\.(cpp|cc|cxx)$/)) {
    const text = textOf(file);
    budget.spend(10 + (text.length >> 8));
    if (registers.test(text)) return { path: file, text };
  }
  return undefined;
}

function inferredFor(file: OpDefFile, program: Program, { op, builder }: Built): Inferred[] {
  const budget = file.inferenceBudget;
  let other: Registered | undefined;
  const registered: Registered = (method, toolkit, choose) => {
    if (builder.inference.has(method)) {
      // Built again, so that the function sees this toolkit.
      const again = new OpBuilder(budget);
      construct(program, op.name, again, toolkit, choose);
      return again.inference.get(method);
    }
    const source = other ? undefined : inferenceFile(file.path, op.name, budget);
    other ??= source
      ? registeredIn(
          programOf(source, () => false, budget),
          op.name,
          budget,
        )
      : () => undefined;
    return other(method, toolkit, choose);
  };
  const inferred = inferOutputs(op, registered);
  const outputs = op.ports.filter(({ isOutput }) => isOutput);
  return followedShapes(builder).map((index, at) => {
    const input = index === undefined ? undefined : op.ports[index];
    const isPlain = input?.need === 'required' && !input.hostKind;
    const shape = inferred[at].shape ?? (isPlain ? `${portName(input, op.ports)}.shape` : undefined);
    const { need, hasComputedShape } = outputs[at];
    return need === 'dynamic' || hasComputedShape || isInPlace(outputs[at], op.ports) ? {} : { ...inferred[at], shape };
  });
}

function readOp(
  file: OpDefFile,
  name: string,
  line: number,
  programs: readonly Path<Program>[],
  budget: Budget,
): Finding[] {
  if (!PARAM_NAME.test(name)) throw new Unreadable('its name is too long');
  const gaps: Gap[] = [];
  const variants = programs.flatMap(({ result: program, line: flagAt }) => {
    const { paths, cutAt } = explore(MAX_VARIANTS, (choose) => build(program, name, line, choose, budget));
    if (cutAt) gaps.push({ line: cutAt, message: 'this condition, since there are too many to try each way' });
    return paths.map(({ result, line: at = flagAt }) => ({ result, line: at }));
  });
  const op = combined(variants, gaps);
  const { runsOnCpu, configs } = variants[0].result.builder;
  // An AI CPU kernel's OpDef often has the name of an op's own, and no function is generated from it.
  if (runsOnCpu && configs.size === 0) return [];
  const { exposure } = file;
  const double = documentedBeside(file.path).find((other) => other.toLowerCase() === symbolOf(name).toLowerCase());
  if (double && double !== symbolOf(name))
    throw new Unreadable(`its name differs only in case from ${double}, which has a page`);
  for (const { name: output } of op.ports.filter(({ hasComputedShape }) => hasComputedShape))
    gaps.push({
      line,
      message: `the largest shape of ${output}, which the kernel sets: give it dynamicShape and defaultShape`,
    });
  const inferred = exposure === 'excluded' ? [] : inferredFor(file, programs[0].result, variants[0].result);
  return generatedFrom({ ...op, inferred }, line).map(({ symbol, statement, gaps: more }) => ({
    symbol,
    source: 'opdef',
    line,
    statement: { ...statement, exposure },
    gaps: [...gaps, ...more],
  }));
}

function gapOf(thrown: unknown, subject: string, line: number): Gap {
  if (!(thrown instanceof UserError || thrown instanceof RangeError)) throw thrown;
  const reason = thrown instanceof UserError ? thrown.message : 'it is nested too deeply';
  return { line: (thrown instanceof Unreadable && thrown.line) || line, message: `${subject}: ${reason}` };
}

function addedOps({ variables }: Program): [string, number][] {
  return [...variables].flatMap(([name, [{ line }]]) =>
    name.startsWith(ADDED) ? [[name.slice(ADDED.length), line]] : [],
  );
}

export function readOpDefs(text: string, path: string): Reading {
  const [file, budget] = [
    { path, text, exposure: exposureOf(path), inferenceBudget: new Budget(MAX_INFERENCE_STEPS) },
    new Budget(MAX_STEPS),
  ];
  const [findings, gaps]: [Finding[], Gap[]] = [[], []];
  // Most of the vendor's OpDefs are such, and would add nothing to their pages.
  if (file.exposure === 'excluded' && documentedBeside(path).length > 0) return { findings, gaps };
  try {
    const { paths: programs, cutAt } = explore(MAX_VARIANTS, (choose) => programOf(file, choose, budget));
    if (cutAt) gaps.push({ line: cutAt, message: 'this #if, since there are too many to try each way' });
    const added = new Map(programs.flatMap(({ result }) => addedOps(result)));
    for (const [name, line] of added) {
      const having = programs.filter(({ result }) => result.variables.has(ADDED + name));
      try {
        findings.push(...readOp(file, name, line, having, budget));
      } catch (thrown) {
        const gap = gapOf(thrown, `the OpDef ${name.slice(0, 80)}`, line);
        // Nothing is generated from such an OpDef, so it need not have a prototype.
        if (file.exposure !== 'excluded') gaps.push(gap);
      }
    }
    const isBase = (name: string): boolean =>
      [...programs[0].result.classes.values()].flat().some(({ item }) => item.bases.includes(name));
    for (const [name, [{ item, line }]] of programs[0].result.classes) {
      if (item.bases.includes('OpDef') && !added.has(name) && !isBase(name))
        gaps.push({ line, message: `the OpDef ${name.slice(0, 80)}: no OP_ADD in this file registers it` });
    }
    const sign = text
      .replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/.+/g, ''))
      .split(OPDEF_SIGN, 2);
    if (added.size + gaps.length === 0 && sign.length > 1)
      gaps.push({
        line: sign[0].split('\n').length,
        message: 'this looks like an OpDef, but none is registered once macros and #if are applied',
      });
  } catch (thrown) {
    gaps.push(gapOf(thrown, 'the OpDefs in this file', 1));
  }
  return { findings, gaps };
}
