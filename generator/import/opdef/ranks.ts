// The ranks that an op's inputs can still have on one way through its InferShape.
import type { Choose } from './cpp/limits.js';

export const MAX_RANK = 8;

export class Ranks {
  private readonly possible = new Map<string, readonly number[]>();

  constructor(private readonly choose: Choose) {}

  /** Rank 0 is left out, since an output of that rank looks like one that was never set. */
  private of(input: string): readonly number[] {
    return this.possible.get(input) ?? Array.from({ length: MAX_RANK }, (_, index) => index + 1);
  }

  /** Answers a question about a rank, and holds later answers to it. */
  decide(input: string, holds: (rank: number) => boolean): boolean {
    const ranks = this.of(input);
    const answer = ranks.every(holds) || (ranks.some(holds) && this.choose(0));
    this.possible.set(
      input,
      ranks.filter((rank) => holds(rank) === answer),
    );
    return answer;
  }

  settle(input: string): number {
    return this.of(input).find((rank) => this.decide(input, (other) => other === rank)) ?? MAX_RANK;
  }

  /** The inputs that are known to have this rank. */
  having(rank: number): string[] {
    return [...this.possible].flatMap(([input, ranks]) => (ranks.length === 1 && ranks[0] === rank ? input : []));
  }
}
