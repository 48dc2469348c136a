import type {Project} from '../../project.ts';
import type {Rename} from '../renames.ts';
import type {Change} from '../respell.ts';
import type {Outputs} from './outputs.ts';

export interface SettingsChange extends Change {
  /** Before the renames. */
  project: Project;
  /** Every file of the project, renamed or not. */
  files: readonly Rename[];
  /** Those that are renamed. */
  moved: readonly Rename[];
  outputs: Outputs;
  /** Tells the user of something in a file that cannot be followed. `describe` gets a way to show paths. */
  note(path: string, describe: (shown: (path: string) => string) => string): void;
}
