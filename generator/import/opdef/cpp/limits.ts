// What keeps the reading of any C++ finite.
import { UserError } from '../../../support/failure.js';

/** Ends the reading of an op. */
export class Unreadable extends UserError {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Counts tokens, parser steps, evaluated nodes and copied items alike. */
export class Budget {
  constructor(private left: number) {}

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left < 0) throw new Unreadable('it takes too many steps to evaluate');
  }
}

/** Answers a condition that the source does not settle. */
export type Choose = (line: number) => boolean;

export interface Path<T> {
  readonly result: T;
  /** The line of the last condition answered with true; none on the first path. */
  readonly line?: number;
}

/** Runs once for each way to answer the conditions, all false first. `cutAt` is a line whose turn did not come. */
export function explore<T>(most: number, run: (choose: Choose) => T): { paths: Path<T>[]; cutAt?: number } {
  const paths: Path<T>[] = [];
  const pending: { answers: boolean[]; line?: number }[] = [{ answers: [] }];
  while (paths.length < Math.min(most, pending.length)) {
    const { answers, line } = pending[paths.length];
    let asked = 0;
    const result = run((at) => {
      if (asked === answers.length) {
        if (pending.length <= most) pending.push({ answers: [...answers, true], line: at });
        answers.push(false);
      }
      return answers[asked++];
    });
    paths.push({ result, line });
  }
  return { paths, cutAt: pending.at(most)?.line };
}
