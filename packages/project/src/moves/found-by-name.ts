// Settings of tools that are not known otherwise. A tool finds them by their name and folder.
import {childPath, folderOf, nameOf, withExtension} from '@coppice/paths';
import {isSettingsFile} from '../files/strings.ts';
import type {Resolver} from '../resolver.ts';
import type {Change} from './respell.ts';

const WELL_KNOWN =
  /^(?:(?:docker-compose|compose)(?:\.[\w-]+)?\.ya?ml|(?:action|Chart|kustomization|pnpm-workspace|serverless|mkdocs|render|codecov)\.ya?ml|(?:netlify|fly|wrangler|Cargo|pyproject|bunfig)\.toml|(?:[jt]sconfig|vercel|firebase|wrangler|eas|lerna|renovate|angular|nest-cli)\.json[c5]?)$/;
const DATA = /\.(?:json[c5]?|ya?ml|toml)$/;

const isAtTop = ({packages}: Resolver, path: string): boolean => packages.at(folderOf(path)) !== undefined;

/** Data beside a package.json is nearly always some tool's settings. */
export const mayBeFoundByName = (resolver: Resolver, path: string): boolean =>
  WELL_KNOWN.test(nameOf(path)) || isSettingsFile(path) || (DATA.test(path) && isAtTop(resolver, path));

/** Did it lie at the top of a package under such a name, and no longer will? A new extension is taken to be found too. */
export function isNoLongerFound(path: string, {before, renames}: Change): boolean {
  const name = nameOf(path);
  const newPath = renames.after(path);

  if (!(WELL_KNOWN.test(name) || isSettingsFile(path)) || !isAtTop(before, path)) return false;

  if (withExtension(newPath, '') === withExtension(childPath(renames.after(folderOf(path)), name), '')) return false;

  // A known tool has a note of its own.
  return !before.tools?.of(path).some(({settingsFile}) => settingsFile === path);
}
