// `moduleNameMapper` as aliases.
import {TOP, withDot} from '../paths.ts';
import type {Draft} from './draft.ts';
import {TSCONFIG_PATHS} from './read.ts';
import {Code, stringsOf, tableOf} from './values.ts';

/** Jest replaces the whole specifier, and Vite only the part that matches. */
function wholeMatchOf(pattern: string): Code {
  const hasChoice = pattern.replaceAll(/\\.|\[.*?\]|\([^()]*\)/g, '').includes('|');
  const body = hasChoice ? `(?:${pattern})` : pattern;
  const start = /^(?:\^|\(?\.[*+])/.test(body) ? '' : '^.*?';
  const end = /(?:(?<!\\)\$|(?<!\\)\.[*+]\)?)$/.test(body) ? '' : '.*';

  return new Code(String(new RegExp(start + body + end)));
}

function replacementOf(target: string, {suite, migration}: Draft): string | Code {
  if (!target.startsWith('<rootDir>') && !target.startsWith(TOP)) return target;

  const path = suite.relative(target);
  const url = migration.style.string(withDot(path));

  return new Code(`fileURLToPath(new URL(${url}, import.meta.url))`, `import { fileURLToPath } from 'node:url';`);
}

export function mapModules(value: unknown, draft: Draft): string | undefined {
  let advice: string | undefined;

  for (const [pattern, targets] of Object.entries(tableOf(value))) {
    const [target, ...others] = stringsOf(targets);

    if (pattern === TSCONFIG_PATHS) draft.useTsconfigPaths();
    else if (target?.includes('identity-obj-proxy') && /css|less|sass/.test(pattern))
      draft.test({css: {modules: {classNameStrategy: 'non-scoped'}}});
    // Vite finds `a.ts` for `./a.js` by itself.
    else if (target === '$1' && /\\\.[\w[\]?]*js\$$/.test(pattern)) continue;
    else if (target === undefined) advice = `An alias needs a target, and '${pattern}' has none.`;
    else draft.test({alias: [{find: wholeMatchOf(pattern), replacement: replacementOf(target, draft)}]});

    if (others.length > 0) advice = `An alias has one target, so '${pattern}' got only its first.`;

    if (target !== undefined && draft.isRequired(new RegExp(pattern)))
      draft.leave(
        `Aliases do not hold for 'require', which loads what '${pattern}' matches. Use 'import', or a real path.`,
      );
  }

  return advice;
}
