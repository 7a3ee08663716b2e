/** An observer for boxes in the document of `node`. One from another window raises a loop error there in Chromium. */
export function sizeObserver(node: Node | undefined, callback: ResizeObserverCallback): ResizeObserver {
  return new (node?.ownerDocument?.defaultView ?? window).ResizeObserver(callback);
}
