/** Fetching text files, and the addresses in them. It adds nothing to the markup by itself. */
export { Download, Pending } from './download.js';
export { fetchText, type Fetched } from './fetch-text.js';
export { absolute, rebaseCss, STYLE_MARK, rebaseAttribute } from './addresses.js';
