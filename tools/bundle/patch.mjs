/**
 * Changes one piece of a dependency. The build fails if that piece is not there, so that no upgrade drops a patch unseen.
 * @param {string} name
 * @param {RegExp} file
 * @param {RegExp} pattern
 * @param {string} replacement
 * @returns {import('rollup').Plugin}
 */
export function patch(name, file, pattern, replacement) {
  let isApplied = false;
  return {
    name,
    buildStart() {
      isApplied = false;
    },
    transform(code, id) {
      if (!file.test(id) || !pattern.test(code)) return null;
      isApplied = true;
      return { code: code.replace(pattern, replacement), map: null };
    },
    buildEnd(error) {
      if (!error && !isApplied) this.error(`No file like ${file} holds ${pattern}. Update this patch, or remove it.`);
    },
  };
}
