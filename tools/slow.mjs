// Lets a browser test ask for any file late, as `?late`.
import { setTimeout as sleep } from 'node:timers/promises';

export async function slowFiles(context, next) {
  if ('late' in context.query) await sleep(300);
  return next();
}
