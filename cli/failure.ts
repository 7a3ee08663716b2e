/** Something that the user can mend. It is printed with no stack. */
export class Failure extends Error {}

/** The command itself is wrong. */
export class WrongCall extends Failure {}

export function messageOf(error: unknown): string {
  // Playwright puts its own call before a page's error, and a stack after it.
  return (error instanceof Error ? error.message : String(error)).replace(
    /^[\w.]+: (Error: )?|\n\s+at [^]*|\nCall log[^]*/g,
    (found) => (error instanceof Failure ? found : ''),
  );
}
