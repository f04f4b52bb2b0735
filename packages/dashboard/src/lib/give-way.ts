const LONGEST_TURN_MS = 10;

let lastGivenAt = 0;

/** SQLite answers without leaving the thread, so a loop of reads must now and then let the app's own requests in. */
export async function giveWay(): Promise<void> {
  if (performance.now() - lastGivenAt < LONGEST_TURN_MS) return;
  await new Promise((resolve) => setTimeout(resolve));
  lastGivenAt = performance.now();
}
