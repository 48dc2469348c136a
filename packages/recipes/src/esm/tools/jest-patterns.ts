// The patterns by which Jest finds tests, transforms files and completes names, after `.js` became `.cjs`.
import {extensionOf, relativePath, toPosix} from '@coppice/paths';
import type {Package} from '@coppice/project';
import picomatch from 'picomatch';
import type {Draft} from '../draft.ts';
import {isBefore, versionOf} from './installed.ts';
import type {JestSection} from './ts-jest.ts';

const OLD_TEST_MATCH = ['**/__tests__/**/*.[jt]s?(x)', '**/?(*.)+(spec|test).[jt]s?(x)'];
const OLD_EXTENSIONS = ['js', 'jsx', 'ts', 'tsx', 'json', 'node'];

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function matchesSource(source: string, path: string): boolean {
  try {
    return new RegExp(source).test(toPosix(path));
  } catch {
    return false;
  }
}

/** `\.js$` or `\.(ts|js)$` as `\.cjs$`. */
const twinOfRegExp = (source: string, extension: string): string =>
  source.replace(/\\?\.(?:\([^()]*\)|[\w[\]?])+\$?$/, () => `\\${extension}$`);

const twinOfGlob = (glob: string, extension: string): string => glob.replace(/\.[^./]+$/, extension);

export function keepJestTestsFound(draft: Draft, owner: Package, {settings, keys, use}: JestSection): void {
  const version = versionOf(draft.codebase, owner, 'jest');
  const renamed = draft.renamedIn(owner).filter((path) => path !== settings.path && /\.[jt]s$/.test(path));
  const rootDir = use.locate('<rootDir>');
  const [regexKeys, matchKeys, extensionKeys] = [
    [...keys, 'testRegex'],
    [...keys, 'testMatch'],
    [...keys, 'moduleFileExtensions'],
  ];
  const isRegExp = settings.at(regexKeys) !== undefined;
  const listKeys = isRegExp ? regexKeys : matchKeys;
  const defaults = isBefore(version, '30.0.0') ? OLD_TEST_MATCH : [];
  const patterns = (): string[] => (settings.at(listKeys) ? settings.stringsAt(listKeys) : defaults);
  const fits = (pattern: string, path: string): boolean =>
    isRegExp
      ? matchesSource(pattern, path)
      : picomatch(pattern.replace(/^<rootDir>\//, ''), {dot: true})(relativePath(rootDir, path));
  const takes = (path: string): string | undefined =>
    patterns().find((pattern) => !pattern.startsWith('!') && fits(pattern, path));
  const isLoaded = (path: string): boolean =>
    takes(path) !== undefined || draft.codebase.isTestFile(path) || draft.codebase.linksTo(path).length > 0;

  for (const extension of new Set(
    renamed.filter(isLoaded).map((path) => extensionOf(draft.newPathOf(path)).slice(1)),
  )) {
    if (!settings.at(extensionKeys) && isBefore(version, extension === 'cjs' ? '28.0.0' : '30.0.0'))
      settings.set(extensionKeys, extension === 'cjs' ? OLD_EXTENSIONS : [...OLD_EXTENSIONS, 'mjs', 'cjs']);

    if (settings.at(extensionKeys) && !settings.stringsAt(extensionKeys).includes(extension))
      settings.append(extensionKeys, extension);
  }

  for (const path of renamed) {
    const newPath = draft.newPathOf(path);
    const pattern = takes(path);

    if (pattern === undefined || takes(newPath) !== undefined) continue;

    const twin = (isRegExp ? twinOfRegExp : twinOfGlob)(pattern, extensionOf(newPath));
    const name = relativePath(rootDir, newPath);
    const isExact = fits(twin, newPath) && !draft.codebase.sources.some((other) => fits(twin, other) && !takes(other));
    const added = isExact ? twin : isRegExp ? `/${escaped(name)}$` : `<rootDir>/${name}`;

    if (!(settings.at(listKeys) ? settings.append(listKeys, added) : settings.set(listKeys, [...defaults, added])))
      draft.warn(path, `Jest no longer finds this test. Add '${added}' to its ${listKeys.at(-1)}.`);
  }

  const transform = [...keys, 'transform'];

  for (const pattern of settings.keysAt(transform).map(String)) {
    const stray = renamed
      .filter(isLoaded)
      .find((path) => matchesSource(pattern, path) && !matchesSource(pattern, draft.newPathOf(path)));

    if (stray) settings.renameKey([...transform, pattern], `${pattern}|\\${extensionOf(draft.newPathOf(stray))}$`);
  }
}
