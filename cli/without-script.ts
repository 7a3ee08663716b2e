/** Has a tab write its clips as CSS: in a page, or in an SVG picture. */
import type { Framing, Exported } from './page/protocol.js';
import type { Objections } from './problems.js';
import { OURS } from './server.js';
import type { Tab } from './tab.js';

/** @param picture Left out for a page. */
export async function withoutScript(tab: Tab, objections: Objections, picture?: Framing): Promise<string> {
  const asked = picture && { box: picture.box, scale: picture.scale, transparent: picture.transparent };
  const call = `Promise.all([import('${OURS}/cli/agent.js'), import('${OURS}/cli/without-script.js')])
    .then(([{ agent }, { write }]) => write(agent.playsAsCss(${!!asked}), ${JSON.stringify(asked)}))`;
  const { text, outside, warnings } = await tab.within('writing the CSS', tab.page.evaluate<Exported>(call));
  const message =
    'cannot be put in the file, and a picture loads no others. Keep a copy beside the clip, and name that.';
  if (picture) objections.raise(tab.locate(outside.map((address) => ({ address, message }))));
  else for (const address of outside) console.warn(`${address} is not in the file, and is fetched when it plays.`);
  for (const warning of warnings) console.warn(warning);
  return text;
}
