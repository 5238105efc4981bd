// What an editor shows for an op.
import { describeRanks } from '../../runtime/op/judge.js';
import { show } from '../../runtime/rules/failure.js';
import type { Op, Param } from '../model/op.js';
import { callingForm } from './calling-form.js';
import { describeDtypes } from '../model/op-facts.js';
import { commentText, quoted } from '../source/text.js';

function sentence(text: string): string {
  return /(^|[.!?])\s*$/.test(text) ? text : `${text}.`;
}

/** A default as a caller would write it, by its name where it has one. */
export function defaultText({ default: value, values = {} }: Param): string {
  const named = Object.keys(values).find((name) => values[name] === value) ?? value;
  return typeof named === 'string' ? quoted(named) : show(named);
}

/** All that is known of a parameter but its dtypes, as sentences that are still to be escaped. */
export function paramNotes(param: Param): string[] {
  const { note, values, sizes, ranks, formats } = param;
  const modes = Object.entries(values ?? {}).map(([name, value]) => `${quoted(name)} (${value})`);
  return [
    note && sentence(note),
    param.direction === 'inout' && 'Updated in place.',
    param.dynamicShape && 'Its shape depends on the data.',
    modes.length > 0 && `Values: ${modes.join(', ')}.`,
    param.default !== undefined && `Default: ${defaultText(param)}.`,
    sizes && `Shape: ${sizes.join('; ')}.`,
    ranks && `Rank: ${describeRanks(ranks)}.`,
    formats && `Format: ${formats.join(', ')}.`,
  ].filter((part): part is string => Boolean(part));
}

/** One line that is safe in a comment; empty where there is nothing to say. */
export function paramDoc(op: Op, param: Param): string {
  const dtypes = describeDtypes(op, param);
  return commentText([...paramNotes(param), dtypes ? `Dtypes: ${dtypes}.` : ''].join(' '));
}

/** The lines of the op's doc comment. */
export function docComment(op: Op): string[] {
  const { inputs, keyed, outputs } = callingForm(op);
  const products = op.products ? ` on ${op.products.join(', ') || 'no product'}` : '';
  const lines = [
    commentText(op.summary),
    '',
    `${op.kind === 'op' ? 'Calls' : 'The op type'} \`${op.symbol}\`${products}.`,
  ];
  for (const { param, label } of keyed ? [] : inputs) {
    const doc = paramDoc(op, param);
    if (doc) lines.push(`@param ${label} ${doc}`);
  }
  const returned = outputs.map((output) => `\`${output.name}\`. ${paramDoc(op, output)}`.trim());
  if (returned.length === 1) lines.push(`@returns ${returned[0]}`);
  if (returned.length > 1) lines.push('@returns', ...returned.map((line) => `- ${line}`));
  if (op.deprecated !== undefined) lines.push(`@deprecated ${commentText(op.deprecated)}`);
  return lines;
}
