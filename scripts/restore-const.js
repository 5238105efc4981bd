// esbuild bundles every top-level `const` as a `var`. The engine folds only constants into compiled code, and without
// that an op call takes a sixth longer.
import { parse } from 'acorn';

function assignedNames(node, names) {
  const target = { AssignmentExpression: node.left, UpdateExpression: node.argument }[node.type];
  if (target) collectIdentifiers(target, names);
  for (const child of Object.values(node).flat()) if (child?.type) assignedNames(child, names);
  return names;
}

/** Of a name or a pattern. */
function collectIdentifiers(node, names) {
  if (node.type === 'Identifier') names.add(node.name);
  if (node.type === 'MemberExpression') return;
  for (const child of Object.values(node).flat()) if (child?.type) collectIdentifiers(child, names);
}

/** As an enum does. */
function readsItself({ name }, init) {
  return init.type === 'CallExpression' && init.arguments.some(({ left }) => left?.name === name);
}

/** Makes a `const` of each top-level variable that nothing of its name is assigned to. */
export function restoreConst(source) {
  const program = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  const assigned = assignedNames(program, new Set());
  const isConstant = ({ id, init }) =>
    init && id.type === 'Identifier' && !assigned.has(id.name) && !readsItself(id, init);
  const starts = program.body.filter(({ kind, declarations }) => kind === 'var' && declarations.every(isConstant));
  return starts.reduceRight(
    (text, { start }) => `${text.slice(0, start)}const${text.slice(start + 'var'.length)}`,
    source,
  );
}
