// Everything that an op's generated test states.
import type { ResolvedParam } from '../../runtime/op/facts.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { Arguments, OpTests, ParamTests, RuleTest } from '../../validation/op-tests.js';
import { dtypesByProducts } from '../model/op-facts.js';
import { isPointer } from '../definition/names.js';
import type { Op, ReleaseFacts } from '../model/op.js';
import { sketchOf, writeArgument } from './call-sketch.js';
import type { Call } from './call.js';
import { isUnbreakable, OpCases } from './op-cases.js';
import { guessPresent } from './values.js';

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

/** Stated from the model, not from the compiled spec, so that a fault in emitting the spec shows. */
function paramTests(call: Call, facts: ReleaseFacts): Record<string, ParamTests> {
  const { params } = call.setting.op;
  const entries = params.map((param, index): [string, ParamTests] => {
    const { name, kind, optional, nullStatus } = param;
    const declared = facts.params.find((other) => other.name === name) ?? param;
    const { dtypes, ranks, formats } = declared;
    const isMissing = [call.read(name) ?? []].flat().length === 0;
    const resolved = call.params[index];
    const tests: ParamTests = {
      null: isPointer(kind) && !optional ? nullStatus : undefined,
      dtypes: dtypesByProducts(facts, declared),
      ranks,
      formats,
      sample:
        isMissing && (dtypes ?? ranks ?? formats) ? writeArgument(resolved, guessPresent(resolved, param)) : undefined,
    };
    return [name, tests];
  });
  return Object.fromEntries(entries.filter(([, tests]) => Object.values(tests).some(Boolean)));
}

function inferredOutputs(call: Call): Arguments {
  const isInferred = ({ name }: ResolvedParam, index: number): boolean =>
    call.args[index] === undefined && call.read(name) !== undefined;
  return Object.fromEntries(
    call.params.filter(isInferred).map((param) => [param.name, writeArgument(param, call.read(param.name))]),
  );
}

function ruleTests(cases: OpCases, valid: Call): Pick<OpTests, 'rules' | 'untested'> {
  const rules: RuleTest[] = [];
  const untested: string[] = [];
  for (const [rule, check] of cases.op.checks.entries()) {
    if (check.kind === 'accept' || isUnbreakable(check)) continue;
    const call = cases.valid.call && cases.breaking(rule).call;
    if (!call?.verdict.refusal) {
      if (!check.derived || !cases.valid.call) untested.push(check.id);
      continue;
    }
    const { product, release } = call.setting;
    rules.push({
      rule,
      status: check.status,
      param: check.param,
      product: product === valid.product ? undefined : product,
      release: release === valid.setting.release ? undefined : release,
      call: sketchOf(call, valid),
      message: call.verdict.refusal.message,
    });
  }
  return { rules: unlessEmpty(rules), untested: unlessEmpty(untested) };
}

/** Absent where no product has the op. */
export function opTests(op: Op): OpTests | undefined {
  const cases = new OpCases(op);
  const valid = cases.valid.call ?? cases.standIn();
  if (!valid) return undefined;
  const { product, release } = valid.setting;
  const changed = release !== undefined && Object.hasOwn(op.changes, release) ? op.changes[release] : op;
  const facts = { params: changed.params, products: changed.products ?? op.products };

  const guessedOn: Product[] = [];
  const groups = new Map<string, { products: Product[]; changes: Arguments }>();
  for (const other of facts.products ?? PRODUCTS) {
    const setting = cases.setting(other, release);
    const call = cases.validIn(setting);
    if (!call) guessedOn.push(other);
    const changes = sketchOf(call ?? cases.moved(setting), valid);
    const key = JSON.stringify(Object.entries(changes));
    if (!groups.get(key)?.products.push(other)) groups.set(key, { products: [other], changes });
  }
  return {
    product,
    release,
    valid: sketchOf(valid),
    outputs: unlessEmpty(inferredOutputs(valid)),
    products: Object.fromEntries([...groups.values()].map(({ products, changes }) => [products.join(' '), changes])),
    guessedOn: unlessEmpty(guessedOn),
    params: paramTests(valid, facts),
    ...ruleTests(cases, valid),
  };
}
