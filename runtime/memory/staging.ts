// Pinned host memory. A copy to or from any other host memory would block until the stream is idle.
import { native, Pages, type Region } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import { pinnedSizeFor } from './sizes.js';

export interface Pinned {
  readonly id: number;
  readonly size: number;
  readonly device: number;
}

/** Of both addresses of a queued copy. */
export const COPY_ALIGNMENT = 64;
const CHUNK_BYTES = 2 ** 18;
const MOST_CACHED_BYTES = 2 ** 28;
const MOST_UPLOADING_BYTES = 2 ** 26;

const cache = new Map<string, Pinned[]>();
const pages = new Map<string, Pinned>();
let cachedBytes = 0;

export function takePinned(device: number, bytes: number): Pinned {
  const size = pinnedSizeFor(bytes);
  const cached = cache.get(`${device}:${size}`)?.pop();
  if (cached) cachedBytes -= size;
  return cached ?? { id: native.allocate(device, size, Pages.pinned), size, device };
}

export function returnPinned(pinned: Pinned): void {
  if (cachedBytes + pinned.size > MOST_CACHED_BYTES) return native.release(pinned.id);
  const key = `${pinned.device}:${pinned.size}`;
  if (!cache.get(key)?.push(pinned)) cache.set(key, [pinned]);
  cachedBytes += pinned.size;
}

/** Pinned memory that repeats an element's bytes. It never changes, so any number of queued copies can read it. */
export function pageOf(device: number, element: Uint8Array): Pinned {
  const key = `${device}:${element.join()}`;
  let page = pages.get(key);
  if (!page) {
    page = takePinned(device, CHUNK_BYTES);
    native.write(page.id, 0, Buffer.alloc(page.size, element));
    pages.set(key, page);
  }
  return page;
}

/** Every queue must be idle. */
export function emptyPinnedCache(): void {
  for (const { id } of [...cache.values(), ...pages.values()].flat()) native.release(id);
  pages.clear();
  cache.clear();
  cachedBytes = 0;
}

/** A queue's uploads are packed into chunks, each of which goes back to the cache once its last copy has run. */
class Uploads {
  #chunk: { readonly pinned: Pinned; used: number; lastTask: number } | undefined;
  #bytesHeld = 0;

  constructor(readonly queue: Queue) {}

  send(memory: number, offset: number, bytes: Uint8Array): Region {
    const { queue } = this;
    const fits = this.#chunk && this.#chunk.used + bytes.length <= this.#chunk.pinned.size;
    // A program that never waits would otherwise pin memory without end.
    if (!fits && this.#bytesHeld >= MOST_UPLOADING_BYTES) queue.drain();
    const chunk = (fits && this.#chunk) || {
      pinned: takePinned(queue.device, Math.max(bytes.length, CHUNK_BYTES)),
      used: 0,
      lastTask: 0,
    };
    try {
      native.write(chunk.pinned.id, chunk.used, bytes);
      native.queueCopy(queue.id, memory, offset, chunk.pinned.id, chunk.used, bytes.length);
      queue.note();
      chunk.lastTask = queue.queued;
      const staged = { id: chunk.pinned.id, offset: chunk.used, size: bytes.length };
      chunk.used += Math.ceil(bytes.length / COPY_ALIGNMENT) * COPY_ALIGNMENT;
      return staged;
    } finally {
      if (!fits) {
        this.#chunk = chunk;
        this.#bytesHeld += chunk.pinned.size;
        const retire = (): void => {
          if (chunk.lastTask > queue.done) return queue.whenDone(chunk.lastTask, retire);
          if (this.#chunk === chunk) this.#chunk = undefined;
          this.#bytesHeld -= chunk.pinned.size;
          returnPinned(chunk.pinned);
        };
        retire();
      }
    }
  }
}

const uploads = new WeakMap<Queue, Uploads>();

/** Queues a copy to device memory. `bytes` may change as soon as this returns; the pinned copy lasts until it has run. */
export function queueUpload(queue: Queue, memory: number, offset: number, bytes: Uint8Array): Region {
  const own = uploads.get(queue) ?? new Uploads(queue);
  uploads.set(queue, own);
  return own.send(memory, offset, bytes);
}
