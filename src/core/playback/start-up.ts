/** The tags that a page already has when the script arrives would all start in one long task, which blocks input. So they take turns. */
import { callEach } from '../problems/index.js';
import { hasCloakGivenUp, isA } from '../scene/index.js';

interface Turn {
  work: () => void;
  /** What the work may change the look of. */
  content: () => ParentNode[];
}

/** A task that has run this long starts no other turn. */
const SLICE = 20;

let gathered: Turn[] | undefined;

const take = ({ work }: Turn): void => work();

function isOnScreen(node: ParentNode): boolean {
  if (!isA(node, Element)) return true;
  const { top, bottom } = node.getBoundingClientRect();
  return top < innerHeight && bottom >= 0;
}

/** Runs the code that defines the tags, and then their turns. */
export function startUp(define: () => void): void {
  const start = performance.now();
  let due: Turn[] = (gathered = []);
  const runFrom = (since: number): void => {
    while (due.length && performance.now() - since < SLICE) callEach(due.splice(0, 1), take);
    if (due.length) setTimeout(() => runFrom(performance.now()));
  };
  queueMicrotask(() => {
    // If the page is still unpainted, its first paint can have every first frame that shows.
    const isPainted = performance.getEntriesByType('paint').length > 0;
    // What the reader has seen must not be hidden for the frames between a clip's turn and its trigger's.
    const urgent = new Set(
      isPainted && !hasCloakGivenUp() ? [] : due.filter(({ content }) => content().some(isOnScreen)),
    );
    due = due.filter((turn) => !urgent.has(turn));
    callEach(urgent, take);
    runFrom(start);
  });
  try {
    define();
  } finally {
    gathered = undefined;
  }
}

/** While tags are being defined, gives some work a turn, and resolves after it. At any other time it gives nothing. */
export function takeTurn({ work, content }: Turn): Promise<void> | undefined {
  const due = gathered;
  return (
    due &&
    new Promise((resolve) => {
      const run = (): void => {
        resolve();
        work();
      };
      due.push({ content, work: run });
    })
  );
}
