const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;
const LEADING_COMMENTS = /^(?:#!.*)?(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*/;
const MARK = /@generated\b|\bDO NOT EDIT\b/;

// Room for a licence above the mark.
const HEAD_LENGTH = 8192;

/** Code that a tool wrote, where a fix is noise or is overwritten. */
export const isGenerated = (path: string, text: string): boolean =>
  MINIFIED_NAME.test(path) || MARK.test(LEADING_COMMENTS.exec(text.slice(0, HEAD_LENGTH))![0]);
