/** `motion-clip check`: prints the problems of some files. */
import { launch } from './browser.js';
import { Failure, WrongCall } from './failure.js';
import { filesNamed, readInput } from './input.js';
import { FLAG, readCall, SHARED, timeoutOf } from './options.js';
import { lineOf, type LocatedProblem } from './problems.js';
import { serve } from './server.js';
import { Tab, type TabSetup } from './tab.js';

async function problemsOf(setup: TabSetup): Promise<LocatedProblem[]> {
  let tab: Tab | undefined;
  try {
    tab = await Tab.open(setup);
    await tab.settle();
    return await tab.problems();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [{ file: setup.input.name, line: 1, message: error.message }];
  } finally {
    await tab?.close();
  }
}

export async function check(args: string[]): Promise<number> {
  const { values, positionals } = readCall(args, { ...SHARED, json: FLAG });
  if (!positionals.length) throw new WrongCall('Name the files to check.');
  const inputs = positionals.flatMap(filesNamed).map((name) => readInput(name, values.root));
  const timeout = timeoutOf(values.timeout);
  let browser = await launch();
  const problems: LocatedProblem[] = [];
  for (const input of inputs) {
    if (!browser.isConnected()) browser = await launch();
    const server = await serve(input);
    problems.push(...(await problemsOf({ browser, server, input, timeout, scale: 1 })));
    await server.close();
  }
  if (values.json) console.log(JSON.stringify(problems, null, 2));
  else for (const problem of problems) console.log(lineOf(problem));
  return problems.every(({ advice }) => advice) ? 0 : 1;
}
