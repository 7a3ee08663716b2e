/** `motion-clip check`: prints the problems of some files. */
import { launch } from './browser.js';
import { Failure, WrongCall } from './failure.js';
import { readInput } from './input.js';
import { FLAG, readCall, SHARED, timeoutOf } from './options.js';
import { serve } from './server.js';
import { lineOf, Tab, type LocatedProblem, type TabSetup } from './tab.js';

export async function problemsOf(setting: TabSetup): Promise<LocatedProblem[]> {
  let tab: Tab | undefined;
  try {
    tab = await Tab.open(setting);
    return await tab.problems();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [{ file: setting.input.name, line: 1, message: error.message }];
  } finally {
    await tab?.close();
  }
}

export async function check(args: string[]): Promise<number> {
  const { values, positionals } = readCall(args, { ...SHARED, json: FLAG });
  if (!positionals.length) throw new WrongCall('Name the files to check.');
  const inputs = positionals.map((name) => readInput(name, values.root));
  const timeout = timeoutOf(values.timeout);
  const browser = await launch();
  const problems: LocatedProblem[] = [];
  for (const input of inputs) {
    const server = await serve(input);
    problems.push(...(await problemsOf({ browser, server, input, timeout })));
    await server.close();
  }
  if (values.json) console.log(JSON.stringify(problems, null, 2));
  else for (const problem of problems) console.log(lineOf(problem));
  return problems.length ? 1 : 0;
}
