// The names under which a script keeps `createRequire`, and the `require` that it makes. Read from the text, unparsed.

const NAME = String.raw`[A-Za-z_]\w*`;
const RENAMED = new RegExp(String.raw`\bcreateRequire\s*(?:\bas\s|:)\s*(${NAME})\s*[,}]`, 'g');
const TYPE = String.raw`:\s*[\w.]+\s*`;
const COMMENT = String.raw`/\*[^*]*\*/\s*`;
const MODULE = String.raw`(?:\w+|(?:\(await import|require|process\.getBuiltinModule)\(['"](?:node:)?module['"]\)\)?)\s*\.`;

/** Maps each such name to the word that it stands for. */
export function requireAliases(text: string): Map<string, 'require' | 'createRequire'> {
  const aliases = new Map<string, 'require' | 'createRequire'>();

  if (!text.includes('createRequire')) return aliases;

  for (const [, name] of text.matchAll(RENAMED)) aliases.set(name!, 'createRequire');

  const makers = ['createRequire', ...aliases.keys()].join('|');
  const made = String.raw`\b(${NAME})\s*(?:${TYPE})?=\s*(?:${COMMENT})?(?:${MODULE})?(?:${makers})\s*\(`;

  for (const [, name] of text.matchAll(new RegExp(made, 'g'))) aliases.set(name!, 'require');

  return aliases;
}
