/** SQLite answers without leaving the thread, so a loop of reads would hold up the app's own requests. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
