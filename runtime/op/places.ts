// The array through which a repeated call tells the addon of its stream and its memory. native/addon/session.h reads it.
import type { Region } from '../backend/native.js';
import type { Queue } from '../device/queue.js';

/** An op with more parameters, or a call with a longer list of tensors, is not remembered. A task has a mark for each place. */
export const MOST_PARAMS = 64;
export const MOST_MEMBERS = 64;

const FIRST_OPERAND = 5;

export const places = new Float64Array(FIRST_OPERAND + 2 * MOST_PARAMS * MOST_MEMBERS);

export function placeOf(param: number, member = 0): number {
  return param + MOST_PARAMS * member;
}

export function locate(place: number, { id, offset }: Region): void {
  places[FIRST_OPERAND + 2 * place] = id;
  places[FIRST_OPERAND + 2 * place + 1] = offset;
}

export function isLocatedAt(place: number, { id, offset }: Region): boolean {
  return places[FIRST_OPERAND + 2 * place] === id && places[FIRST_OPERAND + 2 * place + 1] === offset;
}

export function writeHeader(memo: number, { id, workspace }: Queue): void {
  places[0] = memo;
  places[1] = id;
  places[2] = workspace.id;
  places[3] = workspace.offset;
  places[4] = workspace.size;
}
