// A copy of Python's memory, from which later visits start. It is taken before Python has heard any question,
// so it holds nothing of the reader's. The first visit leaves only an empty mark, and the second the copy:
// someone who comes once pays neither the time nor the space.

/** Sites that share a host each have their own. */
const cacheName = `diagcore snapshot ${new URL("..", import.meta.url)}`;
/** The address of this build, so that no other build's copy is ever found. */
const key = new URL("snapshot", import.meta.url);

/** The copy; an empty buffer if there is only the mark; undefined if there is nothing, or no storage. */
export async function recall() {
  try {
    return await (await caches.match(key, { cacheName }))?.arrayBuffer();
  } catch {
    return undefined;
  }
}

/**
 * Replaces what was kept, by this build or an older one.
 * @param {Uint8Array<ArrayBuffer>} [snapshot] Left out for the mark.
 */
export async function keep(snapshot) {
  try {
    await forget();
    await (await caches.open(cacheName)).put(key, new Response(snapshot));
  } catch {
    // Storage is full or forbidden, and the next start is an ordinary one.
  }
}

export async function forget() {
  try {
    await caches.delete(cacheName);
  } catch {
    // Without storage there is nothing to forget.
  }
}
