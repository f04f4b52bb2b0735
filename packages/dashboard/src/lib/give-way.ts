const LONGEST_TURN_MS = 10;
/** A delivery takes several turns of the event loop, and this leaves time for all of them. */
const REST_MS = 3;
const ITEMS_BETWEEN_LOOKS = 2000;

let lastGivenAt = 0;

/** SQLite answers without leaving the thread, so a loop of reads must now and then let the app's own requests in. */
export async function giveWay(): Promise<void> {
  if (performance.now() - lastGivenAt < LONGEST_TURN_MS) return;
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
  lastGivenAt = performance.now();
}

/** The same for a long loop of small steps. */
export async function eachInTurns<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  let visited = 0;
  for (const item of items) {
    if (visited++ % ITEMS_BETWEEN_LOOKS === 0) await giveWay();
    visit(item);
  }
}
