// This code runs from the bundle or one of its chunks, and under test from the source tree.
const ROOT = import.meta.url.replace(/\/(?:dist(?:\/chunks)?|packages\/config\/src)\/[^/]+$/, '/');

/** A file of the installed Coppice package, such as `dist/index.js`. */
export const installedFile = (name: string): URL => new URL(name, ROOT);
