/** Fetching text files, and the addresses in them. It adds nothing to the markup by itself. */
export { Download, Pending } from './download.js';
export { addressOfBlob } from './blobs.js';
export { decode } from './decode.js';
export { fetchBytes, fetchText, type Fetched } from './fetch-text.js';
export { absolute, rebaseCss, STYLE_MARK, rebaseAttribute, IN_SRCSET, LOTTIE_SOURCE } from './addresses.js';
export { countedAddresses, FRAMES_LIST } from './sequences.js';
