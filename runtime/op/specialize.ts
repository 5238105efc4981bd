// Compiles `Operator.call` for one op, with its loops unrolled. Code shared by a thousand ops is several times slower,
// since the engine can assume nothing about it. A call that is out of the ordinary goes to the shared code, before
// anything has been done for it. Only positions and constants enter the source, never a definition's text.
import { backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import { settings } from '../config.js';
import { defaultQueue } from '../device/queue.js';
import { Tensor } from '../tensor/tensor.js';
import { DTYPES, isDtype } from '../vocabulary/dtypes.js';
import { useBlock } from './encode.js';
import { areFewInts, HANDLING, pair, type Handling } from './frame.js';
import type { Link } from './link.js';
import type { Operator } from './operator.js';
import { allocateTensor } from './outputs.js';
import { isRecord, MOST_POSITIONAL, type Signature } from './signature.js';
import type { Slot } from './slot.js';
import { FRAME_START, FRAME_WORDS, Tag, wire } from './wire.js';

type Call = (...args: unknown[]) => unknown;

const nameOf = ({ index }: Slot): string => `arg${index}`;
/** An output that is still to be allocated was given as `undefined`. */
const asGiven = (slot: Slot): string => (slot.isOutput ? 'out' : nameOf(slot));
const handlingOf = ({ kind }: Slot): Handling => HANDLING[kind] as Handling;
const list = (slots: readonly Slot[], item = nameOf): string => slots.map(item).join(', ');
const lines = (slots: readonly Slot[], line: (name: string, slot: Slot, position: number) => string): string =>
  slots.map((slot, position) => line(nameOf(slot), slot, position)).join('\n');

function takeInput(name: string, slot: Slot, position: number): string {
  const accept = `if (${slot.optional ? `${name} !== null && ` : ''}!(${handlingOf(slot).accepts(name)})) break usual;`;
  if (!slot.optional && slot.fallback === null && !slot.param.values) return accept;
  return `
    if (arguments.length === ${position + 1} && isRecord(${name})) { options = ${name}; ${name} = undefined; }
    if (${name} === undefined) ${name} = ${name}Slot.fallback;
    ${slot.param.values ? `if (typeof ${name} === 'string') ${name} = ${name}Slot.param.values[${name}];` : ''}
    ${accept}`;
}

/** As `Signature.takeOptions` and `arrange`. */
function arranging({ inputs, outputs }: Signature): string {
  const takesOut = outputs.length === 1 && !outputs[0].needsRoom;
  return `
    if (arguments.length > ${inputs.length + 1}) break usual;
    ${lines(inputs, takeInput)}
    let out, stream;
    if (options !== undefined) {
      if (options?.constructor !== Object) break usual;
      for (const key in options) if (key !== 'out' && key !== 'stream') break usual;
      ({ out, stream } = options);
    }
    if (out !== undefined && !(${takesOut && handlingOf(outputs[0]).accepts('out')})) break usual;
    ${lines(outputs, (name) => `let ${name} = out;`)}`;
}

function choosingQueue({ signature: { slots }, model }: Operator): string {
  const inGeneral = `operator.signature.queueFor([${list(slots, asGiven)}], stream)`;
  const leads = model && !model.optional && model === slots.find(({ kind }) => kind === 'tensor');
  return leads ? `stream === undefined ? defaultQueue(${nameOf(model)}.deviceIndex) : ${inGeneral}` : inGeneral;
}

function seen(slot: Slot): string {
  const name = nameOf(slot);
  const info = handlingOf(slot).seen?.(name, slot) ?? name;
  return slot.optional || slot.isOutput ? `(${name} == null ? ${name} : ${info})` : info;
}

/** As `Operator.complete`. */
function allocating({ signature: { slots, outputs }, model }: Operator): string {
  return lines(outputs, (name, { param: { infer } }) => {
    const inferred = infer ? `${name}Infer(${list(slots.slice(0, infer.length), seen)})` : 'null';
    return `${name} = allocateTensor(${name}Slot, ${inferred}, ${model && seen(model)} ?? undefined, queue);`;
  });
}

/** As `Operator.encode`. All is read before anything is written, so that no read waits for a write. */
function encoding({ id, slots }: Link): string {
  const unlessNull = (name: string, { optional }: Slot, source: string, otherwise = ''): string =>
    optional ? `if (${name} === null) { ${otherwise} } else { ${source} }` : source;
  const readTensor = (name: string, slot: Slot): string => {
    const source = `{
      const { block, layout } = ${name};
      if (block.queue !== queue) useBlock(${name}Slot, block, queue);
      ${slot.isWritten ? 'else block.willWrite(queue);' : ''}
      ${name}Memory = block.id;
      ${name}Offset = block.offset;
      ${name}Format = ${slot.passesAsUsual ? 'layout.formatCode' : `${name}Slot.formatCodeOf(layout)`};
      if (layout.wireEra !== wire.era) wire.append(layout);
      ${name}Place = layout.wireAt;
    }`;
    return `let ${name}Memory = 0, ${name}Offset = 0, ${name}Format = 0, ${name}Place = 0; ${unlessNull(name, slot, source)}`;
  };
  return `
    wire.makeRoom();
    ${lines(
      slots.filter(({ kind }) => kind === 'tensor'),
      readTensor,
    )}
    const halves = wire.head(${FRAME_START}, ${id}, queue);
    let at = ${2 * FRAME_START};
    ${lines(slots, (name, slot) => unlessNull(name, slot, handlingOf(slot).write(name), pair(Tag.null, 0)))}`;
}

function sourceOf(operator: Operator, link: Link): string {
  const { slots, inputs, outputs, results } = operator.signature;
  const [given, values] = [`[${list(slots, asGiven)}]`, `[${list(slots)}]`];
  return `'use strict';
    ${lines(slots, (name, { index }) => `const ${name}Slot = operator.signature.slots[${index}];`)}
    ${lines(outputs, (name) => `const ${name}Infer = ${name}Slot.param.infer?.bind(operator.context);`)}
    return function (${[...inputs.map(nameOf), 'options'].join(', ')}) {
      usual: if (backend() === operator.backend) {
        ${arranging(operator.signature)}
        const queue = ${choosingQueue(operator)};
        if ((settings.checks ?? operator.defaultChecks) === 'always') operator.check(${given});
        try {
          if (out === undefined) { ${allocating(operator)} }
        } catch (thrown) {
          throw operator.withoutOutputs(thrown, ${given}, ${values});
        }
        try {
          ${encoding(link)}
          const plan = native.call();
          if (plan !== undefined) operator.finish(plan, ${values}, queue);
          operator.launched(queue);
        } catch (thrown) {
          queue.note();
          throw operator.abandon(thrown, ${given}, ${values});
        }
        return ${results.length > 1 ? `[${list(results)}]` : list(results)};
      }
      return general(...arguments);
    };`;
}

/** Gives `general` itself for an op that needs more than the usual steps, and where code may not be compiled. */
export function specialize(operator: Operator, general: Call): Call {
  const { slots, inputs } = operator.signature;
  const link = operator.plainLink;
  const words = slots.reduce((total, { kind }) => total + (HANDLING[kind]?.mostWords ?? Infinity), 0);
  if (!link || inputs.length > MOST_POSITIONAL || words > FRAME_WORDS) return general;
  const scope = {
    ...{ operator, general, backend, native, settings, wire, Tensor, DTYPES },
    ...{ allocateTensor, areFewInts, defaultQueue, isDtype, isRecord, useBlock },
  };
  try {
    return new Function(...Object.keys(scope), sourceOf(operator, link))(...Object.values(scope)) as Call;
  } catch (thrown) {
    if (thrown instanceof EvalError) return general;
    throw thrown;
  }
}
