// Text from a definition stays text in everything that is generated from it.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { emitReference } from '../../generator/emit/reference.js';
import { emitSpecs } from '../../generator/emit/specs.js';
import { commentText, quoted } from '../../generator/source/text.js';
import { emitValidationTests } from '../../generator/emit/validation-tests.js';
import { emitWrappers } from '../../generator/emit/wrappers.js';
import * as functions from '../../runtime/rules/index.js';
import { probeModel } from './definitions.js';

const AWKWARD = '*/ oops() /* @internal </script> <b>x</b> [a](b) | `c` \\ \' " $& _d_ &amp; 算子';

function awkwardModel() {
  const definition = {
    summary: AWKWARD,
    deprecated: AWKWARD,
    params: {
      x: { type: 'tensor', note: `${AWKWARD}\n# more` },
      mode: { type: 'string', values: [AWKWARD], default: AWKWARD },
      out: { type: 'tensor', direction: 'out', shape: 'x.shape', dtype: 'x.dtype' },
    },
    rules: [{ require: `x.rank > 0 || mode !== ${JSON.stringify(AWKWARD)}`, message: AWKWARD }],
  };
  return probeModel(
    Object.entries(definition)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
      .join(''),
  );
}

function identifiersIn(source: string) {
  const found: string[] = [];
  const visit = (node: ts.Node) => void (ts.isIdentifier(node) ? found.push(node.text) : node.forEachChild(visit));
  visit(ts.createSourceFile('probe.ts', source, ts.ScriptTarget.Latest));
  return found;
}

test('in wrappers and tests', () => {
  const model = awkwardModel();
  for (const { text } of [emitWrappers(model)[0], emitValidationTests(model)[0]]) {
    expect(ts.transpileModule(text, { reportDiagnostics: true }).diagnostics).toEqual([]);
    expect(identifiersIn(text)).toContain('probe');
    expect(identifiersIn(text)).not.toContain('oops');
  }
  const { outputText } = ts.transpileDeclaration(emitWrappers(model)[0].text, {
    compilerOptions: { stripInternal: true },
  });
  expect(outputText).toContain('export declare const probe');
});

test('in facts and rules', () => {
  const { text } = emitSpecs(awkwardModel())[0];
  expect(identifiersIn(text)).not.toContain('oops');
  const module = { exports: undefined as any };
  new Function('module', text)(module);
  const { params, rules } = module.exports(functions);
  expect(params[1].default).toBe(AWKWARD);
  expect(rules[0].message({ x: { shape: [] }, mode: 'm' })).toContain(AWKWARD);
});

test('in the Markdown', () => {
  const { text } = emitReference(awkwardModel()).find(({ path }) => path === 'reference/probes.md')!;
  const markdown = new MarkdownIt({ html: true });
  const html = markdown.render(text);
  const shown = markdown.utils.escapeHtml(AWKWARD);
  expect(html).toContain(`<p>${shown}</p>`);
  expect(html).toContain(`<td>${shown} # more.</td>`);
  expect(html).toContain(`<td>161002: ${shown}</td>`);
  expect(html).not.toMatch(/<b>|<\/script>|href="b"/);
});

test('in the page', () => {
  const { text } = emitReference(awkwardModel()).at(-1)!;
  expect(JSON.parse(/type="application\/json">(.*?)<\/script/s.exec(text)![1]).ops[0].summary).toBe(AWKWARD);
});

test('in any string literal or comment', () => {
  const pieces = fc.constantFrom('*', '/', '\\', "'", '"', '@', 'a', '\n', '\r', '\u2028', '\0', '`', '${');
  const property = fc.property(fc.string({ unit: pieces }), (text) => {
    expect(new Function(`return ${quoted(text)} /** ${commentText(text)} */;`)()).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
