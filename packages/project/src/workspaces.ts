// Which folders the workspace of npm, Yarn, Bun, pnpm or Lerna takes in.
import picomatch from 'picomatch';
import {isJsonObject, parseJsonObject, stringsIn, type JsonObject} from '@coppice/json';
import {folderOf, pathFrom, relativePath} from '@coppice/paths';
import {isUnknown, type Answer} from '@coppice/syntax/text';
import {parseYamlDocuments} from './files/yaml.ts';
import type {Host} from './host.ts';

function pnpmGlobs(text: string | undefined): Answer<string[]> {
  if (!text?.includes('packages')) return [];

  try {
    const [document] = parseYamlDocuments(text);

    if (document?.errors[0]) throw document.errors[0];

    const settings: unknown = document?.toJS();

    return isJsonObject(settings) ? stringsIn(settings.packages) : [];
  } catch {
    return {unknown: 'pnpm-workspace.yaml cannot be read as YAML.'};
  }
}

function memberGlobs(host: Host, folder: string, {workspaces}: JsonObject): Answer<string[]> {
  const pnpm = pnpmGlobs(host.readText(pathFrom(folder, 'pnpm-workspace.yaml')));

  if (isUnknown(pnpm)) return pnpm;

  const globs = [...stringsIn(isJsonObject(workspaces) ? workspaces.packages : workspaces), ...pnpm];
  const lernaText = host.readText(pathFrom(folder, 'lerna.json'));
  const lerna = parseJsonObject(lernaText);

  if (lerna) return [...globs, ...stringsIn(lerna.packages ?? (globs.length > 0 ? [] : 'packages/*'))];

  return lernaText === undefined || globs.length > 0 ? globs : {unknown: 'lerna.json cannot be read as a JSON object.'};
}

function foldersUnder(host: Host, folder: string, [segment, ...rest]: string[]): string[] {
  if (segment === undefined) return [folder];

  if (!/[*?{[(]/.test(segment)) return foldersUnder(host, pathFrom(folder, segment), rest);

  const children = host
    .list(folder)
    .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
    .map((name) => pathFrom(folder, name))
    .filter((path) => host.kindOf(path) === 'directory');

  // Braces that hold a slash may stand for any depth.
  const isAnyDepth = segment === '**' || /\{[^}]*$/.test(segment);

  if (!isAnyDepth) return children.flatMap((child) => foldersUnder(host, child, rest));

  // A link may lead back up.
  const real = children.filter((child) => folderOf(host.realPath(child)) === host.realPath(folder));
  const after = segment === '**' ? rest : [];

  return [
    ...foldersUnder(host, folder, after),
    ...real.flatMap((child) => foldersUnder(host, child, ['**', ...after])),
  ];
}

/** The folders that are members if they hold a package.json. */
export function memberFolders(host: Host, folder: string, manifest: JsonObject): Answer<string[]> {
  const written = memberGlobs(host, folder, manifest);

  if (isUnknown(written)) return written;

  const globs = written.map((glob) => glob.replace(/^(!?)\.?\//, '$1').replace(/\/$/, '')).filter(Boolean);
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const ignore = globs.filter((glob) => /^!./.test(glob)).map((glob) => glob.slice(1));
  const isMember = picomatch(wanted, {ignore});

  return [...new Set(wanted.flatMap((glob) => foldersUnder(host, folder, glob.split('/'))))].filter((member) =>
    isMember(relativePath(folder, member)),
  );
}
