import { backend } from '../backend/backend.js';

/** Sends one command to the simulator library (see native/sim/control.cc) and returns its answer. */
export function control<T = null>(...words: readonly (string | number)[]): T {
  const opened = backend();
  if (opened.name !== 'simulator') {
    throw new Error(
      `node-cann/testing controls the simulator, but the backend is ${opened.name}; set NODE_CANN_BACKEND=simulator`,
    );
  }
  const broken = words.find((word) => /[\n\0]/.test(String(word)));
  if (broken !== undefined) throw new RangeError(`simulator: ${JSON.stringify(broken)} holds a control character`);
  const answer = JSON.parse(opened.control(words.join('\n'))) as { value: T } | { error: string };
  if ('error' in answer) throw new RangeError(`simulator: ${answer.error}`);
  return answer.value;
}
