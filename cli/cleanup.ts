/** What must be undone however the command ends: browsers, encoders and half-written files. */
const tasks = new Set<() => unknown>();

/** Returns a way to do it now. */
export function atEnd(task: () => unknown): () => Promise<void> {
  tasks.add(task);
  return async () => {
    if (tasks.delete(task)) await task();
  };
}

export async function cleanUp(): Promise<void> {
  const all = [...tasks].reverse();
  tasks.clear();
  // A browser that hangs is killed as the process exits.
  for (const task of all)
    await Promise.race([
      Promise.resolve()
        .then(task)
        .catch(() => {}),
      new Promise((resolve) => setTimeout(resolve, 3000).unref()),
    ]);
}
