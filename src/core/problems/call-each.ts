/** For callers that share one timer, observer or listener. As when each had its own, one that throws stops no other. */
export function callEach<Item>(items: Iterable<Item>, call: (item: Item) => void): void {
  for (const item of items) {
    try {
      call(item);
    } catch (error) {
      reportError(error);
    }
  }
}
