const TERMINAL_PAUSE_MS = 100;
const LOG_PAUSE_MS = 5000;

export type Progress = (done: number, total: number) => void;

/** Reports on standard error: a terminal gets one line that counts up, and a log a line every few seconds. */
export function progressLine(describe: (done: number, total: number) => string): Progress {
  const { isTTY } = process.stderr;
  let last = performance.now();
  return (done, total) => {
    const isOver = done === total;
    if (!isOver && performance.now() - last < (isTTY ? TERMINAL_PAUSE_MS : LOG_PAUSE_MS)) return;
    last = performance.now();
    if (isTTY) process.stderr.write(`\r\x1b[K${isOver ? '' : describe(done, total)}`);
    if (isOver || !isTTY) console.error(describe(done, total));
  };
}
