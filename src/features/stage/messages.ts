import { MAX_ROWS } from '../../core/definition/index.js';
import { faultsWith, meant, quote } from '../../core/problems/index.js';

export const fault = faultsWith({
  noResult: (source: string) =>
    `{{ ${source} }} has no value. Add it to params, or give a fallback: {{ ${source} ?? "" }}.`,
  badLoop: () => 'a loop needs both attributes. Write it like mc-for="i, item" mc-of="params.items".',
  notRows: (source: string) => `mc-of="${source}" is not a list. Give it a list, an object or a count.`,
  tooManyRows: () => `the scene has over ${MAX_ROWS.toLocaleString('en')} rows. Use a shorter list.`,
  unsafeCss: (value: string) =>
    `"${value}" was left out, because it is more than one value. Remove its semicolons, braces and unclosed brackets or quotes.`,
  dynamicParameter: (value: string) =>
    `"${value}" was left out, because a parameter cannot be a dynamic value. Write the dynamic value in the template, with {{ }} inside its brackets.`,
  siteFont: (family: string) =>
    `the faces for "${family}" were left out, because the site uses that name and this clip is inside data-mc-confine. Give the font another name.`,
  pageForJson: () => 'the server answered with a web page instead of JSON. Check the address.',
  unknownKey: (word: string, among: string[]) =>
    `the file has an unknown key "${word}". ${meant(word, among, 'Remove it.')}`,
  unsafePlace: (name: string, tag: string) =>
    `${name} on <${tag}> was left out, because a parameter there could run script. Write that attribute without {{ }}.`,
  unsafeAddress: (name: string) =>
    `${name} was left out, because its address could run script. Use an http or https address.`,
  emptyFile: () => 'this file is empty. Put a scene and its effects in it.',
  badFile: (reason: string) => `this file is not valid JSON. ${reason}.`,
  notAClip: () => 'this JSON is not a clip. Save what toJSON() gives, which has "kind": "clip".',
  unknownVersion: (version: unknown, known: number) =>
    `this file has format version ${quote(version)}, and this release reads version ${known}. ${Number(version) > known ? 'Update motion-clip.' : `Add "version": ${known}.`}`,
  filesTooDeep: (most: number) => `clip files load one another over ${most} levels deep. Check that none loads itself.`,
  sanitized: (names: string[]) =>
    `these were left out of the file, because they could run script or are unknown: ${names.join(', ')}. Remove them.`,
  sanitizedPlugin: (names: string[]) =>
    `these were left out of its plugin's HTML, because they could run script or are unknown: ${names.join(', ')}. Take them out of the options, or make this clip in script.`,
  noRoom: () => "its plugin's clip fills the room that it is given, and has none. Give this tag a width and a height.",
  noPlace: (selector: string) =>
    `nothing in the scene matches "${selector}", the place of an inner clip. Name an element that is there.`,
  twoPlaces: (first: string, other: string) =>
    `the clips in one group all show at one place, so "${first}" is used for "${other}". Add them to the clip itself.`,
  scopeInFile: (scope: string) =>
    `a file cannot reach into the page by itself. To allow it, add scope="${scope}" to this tag.`,
  wrongTag: (kind: string) => `this file holds a ${kind}. Load it with <mc-${kind} src>.`,
});
