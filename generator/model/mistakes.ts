// What a newcomer gets wrong in an op as a whole, though each key is sound.
import type { OpFile } from '../definition/files.js';
import { layerOf } from './inherit.js';
import type { LayeredParam } from './sizes/op-sizes.js';

const PHASE_ONE = /GetWorkspaceSize$/;

/** As the vendor names outputs. `gradOut` and its like are the inputs of backward ops. */
function isNamedAsOutput(name: string): boolean {
  return /^out$|[a-z\d]Out(Optional)?$/.test(name) && !/^(grad|d)Out/.test(name);
}

function checkDirections({ data, site }: OpFile, params: readonly LayeredParam[]): void {
  const tensors = params.filter(({ facts }) => facts.kind.startsWith('tensor'));
  const unstated = tensors.filter(({ layers }) => !layerOf(layers, 'direction')).map(({ facts }) => facts.name);
  const warn = (name: string, message: string): void => site.at('params', name).warn(message, 'key');
  // Outputs come last, so only the tensors at the end are in doubt.
  const lastInput = params.findLastIndex(({ facts }) => facts.direction !== 'out' && !isNamedAsOutput(facts.name));
  const doubtful = params.slice(lastInput + 1).filter(({ facts }) => unstated.includes(facts.name));
  for (const { facts } of doubtful) {
    warn(
      facts.name,
      `${facts.name} is taken as an input; add direction: out if the op writes it, or else direction: in`,
    );
  }
  if (doubtful.length > 0 || params.some(({ facts }) => facts.direction !== 'in')) return;
  const updated = unstated.find((name) => name.endsWith('Ref'));
  const likeliest = updated ?? unstated.at(-1);
  if (!likeliest) return;
  const advice = updated
    ? `direction: inout to ${updated}`
    : `direction: out to its output (${likeliest}?), or direction: inout to a tensor that it updates`;
  warn(likeliest, `${data.op} writes nothing; add ${advice}`);
}

export function reportMistakes(file: OpFile, params: readonly LayeredParam[]): void {
  const { data, site } = file;
  // A single op's sections give its directions.
  if (file.attrs) return;
  if (PHASE_ONE.test(data.op)) {
    site.at('op').error(`op is the name of phase 2; write op: ${data.op.replace(PHASE_ONE, '')}`);
  }
  if (data.params) checkDirections(file, params);
}
