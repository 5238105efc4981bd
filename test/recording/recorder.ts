import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simulator } from 'node-cann/testing';
import { buildRecordingLibrary, recordingSource } from '../../generator/recording/library.js';
import type { Witness } from '../../generator/recording/witness.js';
import type { Helper } from '../../generator/model/helper.js';

export interface Received {
  function: string;
  args: any[];
  /** Of phase 1, the workspace size and executor that it gave. Of a helper, how many arrays were not yet released. */
  more: any[];
}

/** Puts the recording library in front of the simulator's ops. Make it before anything opens the backend. */
export class Recorder {
  readonly #folder = mkdtempSync(join(tmpdir(), 'node-cann-recording-'));
  readonly #file = join(this.#folder, 'calls.jsonl');

  constructor(witnesses: readonly Witness[], helpers: readonly Helper[]) {
    process.env.NODE_CANN_BACKEND = 'simulator';
    process.env.ASCEND_CUSTOM_OPP_PATH = buildRecordingLibrary(recordingSource(witnesses, helpers));
    process.env.NODE_CANN_RECORDING = this.#file;
  }

  play(release: string) {
    process.env.NODE_CANN_RECORDING_RELEASE = release;
    simulator.play({ release });
  }

  /** Runs the function, and gives its result and what the library received meanwhile. */
  during<T>(run: () => T): [T, Received[]] {
    writeFileSync(this.#file, '');
    const result = run();
    const lines = readFileSync(this.#file, 'utf8').split('\n').filter(Boolean);
    return [result, lines.map((line) => JSON.parse(line))];
  }

  close() {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
