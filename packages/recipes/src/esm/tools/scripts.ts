// Edits to the commands that a package's scripts and its CI workflows run.
import {isJsonObject, parseJsonObject, setValue} from '@coppice/json';
import {pathFrom} from '@coppice/paths';
import {readScript, stepsOfWorkflow, workflowsAt, type Command, type Package, type Word} from '@coppice/project';
import {applyEdits, isUnknown, type Edit} from '@coppice/syntax/text';
import {manifestOf, type Draft} from '../draft.ts';

export interface CommandPlace {
  /** Where it runs. */
  folder: string;
  /** The program that starts this one, as `npx` or `node` does. */
  starter: Command | undefined;
}

type Change = (command: Command, place: CommandPlace) => Edit[];

const STARTS_PROGRAMS = /^(?:npx|pnpx|bunx|yarn|pnpm|npm|node)$/;

export const insertionAfter = ({end}: Word, text: string): Edit => ({start: end, end, text: ` ${text}`});

export const replacementOf = ({start, end}: Word, text: string): Edit => ({start, end, text});

function editsIn(script: string, base: string, names: ReadonlySet<string>, change: Change): Edit[] {
  const {commands} = readScript(script, names);

  return commands.flatMap((command, index) => {
    const previous = commands[index - 1];
    const {program, folder} = command;

    if (!program || isUnknown(folder)) return [];

    const gap = previous?.program && script.slice((previous.args.at(-1) ?? previous.program).end, program.start);
    const isWrapped = gap !== undefined && !/[;&|\n()]/.test(gap);
    const isStarted = isWrapped && STARTS_PROGRAMS.test(previous!.name);

    // `cross-env A=1 jest` and `npx jest` hand on their variables.
    const environment = [...(isWrapped ? previous!.environment : []), ...command.environment];

    return change(
      {...command, environment},
      {folder: pathFrom(base, folder), starter: isStarted ? previous : undefined},
    );
  });
}

export function scriptsOf(draft: Draft, owner: Package): Map<string, string> {
  const scripts = parseJsonObject(draft.textOf(manifestOf(owner)))?.scripts;

  return new Map(
    Object.entries(isJsonObject(scripts) ? scripts : {}).flatMap(([name, script]) =>
      typeof script === 'string' ? [[name, script]] : [],
    ),
  );
}

export const commandsOf = (draft: Draft, owner: Package): Command[] => {
  const scripts = scriptsOf(draft, owner);

  return [...scripts.values()].flatMap((script) => readScript(script, new Set(scripts.keys())).commands);
};

export function editCommands(draft: Draft, owner: Package, message: string, change: Change): void {
  const {host, root} = draft.codebase;
  const path = manifestOf(owner);
  const scripts = scriptsOf(draft, owner);
  const names = new Set(scripts.keys());
  let manifest = draft.textOf(path);

  for (const [name, script] of scripts) {
    const edited = applyEdits(script, editsIn(script, owner.folder, names, change));

    if (edited !== script) manifest = setValue(manifest, ['scripts', name], edited);
  }

  draft.save({path, text: manifest}, message);

  const inPackage: Change = (command, place) =>
    draft.isIn(owner, pathFrom(place.folder, '_')) ? change(command, place) : [];

  for (const workflow of workflowsAt(host, root)) {
    const text = draft.textOf(workflow);

    const steps = stepsOfWorkflow(text);

    const edits = (isUnknown(steps) ? [] : steps).flatMap(({script, folder, start}) =>
      start === undefined || isUnknown(folder)
        ? []
        : editsIn(script, pathFrom(root, folder), names, inPackage).map((edit) => ({
            ...edit,
            start: edit.start + start,
            end: edit.end + start,
          })),
    );

    draft.save({path: workflow, text: applyEdits(text, edits)}, message);
  }
}
