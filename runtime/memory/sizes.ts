// Every size that the allocator chooses, and those that CANN imposes on it.

const KIB = 2 ** 10;
const MIB = 2 ** 20;

/** Kernels may touch this much past a tensor's end. `aclrtMalloc` adds it, and so must whoever divides its memory. */
export const PADDING = 32;
/** With its padding, an allocation above half of this is rounded up to a multiple of it. */
const HUGE_PAGE = 2 * MIB;
/** Of every block's address, as in torch_npu. */
const ALIGNMENT = 512;

const SMALLEST_SEGMENT = 4 * KIB;
/** Blocks up to this size come in thousands, so their segments grow as fast as the budget allows. */
const LARGEST_SMALL_BLOCK = 128 * KIB;
/** Segments of larger blocks level off here, until that is under `SLOWEST_GROWTH` of what is in use. */
const MIDDLE_SEGMENT = 20 * MIB;
const SLOWEST_GROWTH = 1 / 8;
/** A larger segment is made for one block. */
const LARGEST_SHARED_SEGMENT = 256 * MIB;
/** What a segment may add even over budget, so that a fragmented pool does not allocate for each block. */
const GROWTH_OVER_BUDGET = 1 / 4;
/** Room for a block that has outgrown others to grow again. */
const HEADROOM = 1 / 8;
/** The share of the device's free memory that a segment may take beyond the block that it is made for. */
const SPARE_SHARE_OF_FREE = 1 / 8;
/** And the share that it may lose to huge pages, whose last one may be too little for any block. */
const ROUNDING_SHARE_OF_FREE = 1 / 128;

/** A segment takes no block this many times smaller than its first, which might keep all of it from being freed. */
export const WIDEST_SPREAD = 64;

/** Memory held, as multiples of memory in use. */
export const BUDGET = {
  /** Past this, free segments that are too small go back before a new one is made. */
  release: 1.5,
  /** A new segment has spare room up to this. */
  spare: 1.75,
  /** Past this, a stream waits for its own work where that lets such segments go back, and rounding is avoided. */
  most: 1.9,
};
/** Less memory than this is not worth blocking the thread for. */
export const LEAST_WORTH_WAITING = 128 * KIB;
/** Less than this is not worth holding one stream back for another. */
export const LEAST_WORTH_FOLLOWING = MIB;

function roundUp(bytes: number, unit: number): number {
  return Math.ceil(bytes / unit) * unit;
}

export function aligned(bytes: number): number {
  return roundUp(bytes, ALIGNMENT);
}

/** The usable size of a block for so many bytes. It leaves room for the padding where that saves an aligned unit. */
export function blockSizeFor(bytes: number): number {
  const whole = aligned(bytes || 1);
  return bytes + PADDING <= whole ? whole - PADDING : whole;
}

/** What the device is charged for a segment, both with their padding. */
export function charged(bytes: number): number {
  return bytes > HUGE_PAGE / 2 ? roundUp(bytes, HUGE_PAGE) : bytes;
}

export interface Demand {
  /** The bytes of the segments that take a block of this size, and how many of them are in use. */
  readonly held: number;
  readonly used: number;
  /** Whether some of those were free, but too small. */
  readonly isGrowing: boolean;
  /** What the whole pool may still take within `BUDGET.most`. */
  readonly allowance: number;
  /** On the device. */
  readonly free: number;
}

export interface SegmentPlan {
  readonly size: number;
  readonly inHugePages: boolean;
}

/** A new segment for a padded block. */
export function planSegment(padded: number, demand: Demand): SegmentPlan {
  const { held, used, isGrowing, allowance, free } = demand;
  const block = aligned(padded);
  const spare = free * SPARE_SHARE_OF_FREE;
  const room = Math.min(
    Math.max(BUDGET.spare * (used + block) - held, GROWTH_OVER_BUDGET * used),
    padded - PADDING <= LARGEST_SMALL_BLOCK ? Infinity : Math.max(MIDDLE_SEGMENT, SLOWEST_GROWTH * used),
    LARGEST_SHARED_SEGMENT,
    block + spare,
  );
  const grown = isGrowing ? Math.min(block * (1 + HEADROOM), allowance, block + spare) : 0;
  const size = aligned(Math.max(block, room - (room % block), grown, Math.min(SMALLEST_SEGMENT, spare)));
  // Only in a pool of a few huge pages does their rounding break the budget.
  const mostRounded = held === 0 ? 2 * block : Math.max(allowance, size * (1 + HEADROOM));
  const inHugePages = charged(size) < mostRounded && charged(size) - size <= free * ROUNDING_SHARE_OF_FREE;
  return { size: inHugePages ? charged(size) : size, inHugePages };
}

/** Rounds pinned memory up by at most an eighth, so that copies of nearby sizes reuse each other's. */
export function pinnedSizeFor(bytes: number): number {
  const step = Math.min(Math.max(2 ** Math.floor(Math.log2(bytes)) / 8, ALIGNMENT), HUGE_PAGE);
  return roundUp(bytes || 1, step);
}
