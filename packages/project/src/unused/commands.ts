// The shell commands of a repository: those of its packages' scripts, and those of its CI workflows.
import {pathFrom} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import {stepsOfWorkflow, workflowsAt} from '../files/workflows.ts';
import type {Project} from '../project.ts';
import {readScript, type Command} from '../shell/commands.ts';
import type {Inventory} from './inventory.ts';

export interface Run {
  command: Command;
  /** The package.json or the workflow. */
  path: string;
  /** Undefined if it is not known. */
  folder: string | undefined;
  /** As words for the user: `the script 'lint'`. */
  origin: string;
}

const runsOf = (commands: readonly Command[], base: string | undefined, path: string, origin: string): Run[] =>
  commands.map((command) => ({
    command,
    path,
    folder: base === undefined || isUnknown(command.folder) ? undefined : pathFrom(base, command.folder),
    origin,
  }));

export function runsIn({tools, host}: Project, inventory: Inventory): Run[] {
  const {top, members} = inventory;

  const scripts = members.flatMap(({folder, manifestPath}) =>
    [...tools.scriptsOf(folder)].flatMap(([name, {commands}]) =>
      runsOf(commands, folder, manifestPath, `the script '${name}'`),
    ),
  );

  // One that cannot be read still keeps what its words name.
  const steps = workflowsAt(host, top).flatMap((path) => {
    const found = stepsOfWorkflow(host.readText(path) ?? '');

    return (isUnknown(found) ? [] : found).flatMap(({script, folder}) =>
      runsOf(
        readScript(script, new Set(tools.scriptsOf(top).keys())).commands,
        isUnknown(folder) ? undefined : pathFrom(top, folder),
        path,
        `the workflow '${inventory.nameOf(path)}'`,
      ),
    );
  });

  return [...scripts, ...steps];
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Programs that no package has to bring. */
export const SYSTEM_PROGRAMS = words(
  'node npm npx pnpm pnpx yarn bun bunx deno corepack sh bash zsh cd pushd popd echo printf cat cp mv rm mkdir rmdir ls ln touch chmod test [ true false exit export set env exec for sleep git gh docker docker-compose make curl wget grep sed awk find xargs tar zip unzip tee sudo source . python python3 pip cargo go rsync diff jq wc head tail sort cut tr date which pwd kill',
);

/** Programs that look at, copy or compile the files that they are given, and run none of them. */
export const INSPECTING_PROGRAMS = words(
  'eslint eslint_d prettier biome oxlint oxfmt dprint stylelint standard semistandard xo tslint jshint putout redlint knip cspell markdownlint markdownlint-cli2 eclint tsc tsgo vue-tsc svelte-check babel swc rimraf del del-cli premove rm cp cpy cpx copyfiles ncp mv mkdir mkdirp echo printf cat ls git grep sed find chmod cd madge depcruise jscpd nyc c8 chokidar onchange docker tar zip rsync publint attw',
);
