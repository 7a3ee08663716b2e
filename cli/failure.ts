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

/** Whatever goes wrong with the work, or its taking too long, becomes a `Failure`. */
export async function inTime<Result>(
  work: Promise<Result>,
  timeout: number,
  what: string,
  causeOf: () => Promise<string>,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = async (): Promise<never> => {
    await new Promise((resolve) => (timer = setTimeout(resolve, timeout)));
    throw new Failure(`Gave up after ${timeout / 1000} s of ${what}: ${await causeOf()} --timeout allows longer.`);
  };
  try {
    return await Promise.race([work, late()]);
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}
