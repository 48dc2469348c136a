import type {TransformDefinition} from '@coppice/engine';
import type {RuleState} from '@coppice/engine/states';

export const BASELINE_NAME = '.putout-baseline.json';

export const PRESETS = ['recommended', 'modernize', 'putout'] as const;

export type Preset = (typeof PRESETS)[number];

export const isPreset = (name: string): name is Preset => (PRESETS as readonly string[]).includes(name);

export type {RuleState};
export type RuleStates = Record<string, RuleState>;
export type NameWithOptions = string | [name: string, options?: Record<string, unknown>];

export interface Limits {
  /** Megabytes in one source file. */
  fileSize: number;
  /** Levels in one syntax tree. */
  depth: number;
  /** Seconds for one file, for each megabyte of it or part of one. */
  time: number;
  /** Megabytes of memory for one file, likewise. */
  memory: number;
  /** Megabytes in a saved tree or a pack. */
  treeSize: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {fileSize: 20, depth: 20_000, time: 15, memory: 1024, treeSize: 500};

/** In Putout's form, or in the one with `$NAME`. */
export type Transform = {from: string; to: string; message?: string} | TransformDefinition;

/** What a `.putout.json` holds. */
export interface Config {
  /** Presets and files. */
  extends?: string | string[];
  rules?: RuleStates;
  match?: Record<string, RuleStates>;
  ignore?: string[];
  entries?: string[];
  plugins?: string[];
  transforms?: Record<string, Transform>;
  processors?: (string | [name: string, state: 'on' | 'off'])[];
  formatter?: NameWithOptions;
  printer?: NameWithOptions;
  parser?: string;
  fixCount?: number;
  limits?: Partial<Limits>;
}

export interface ConfigFile {
  path: string;
  /** What its patterns are relative to, unless it is the home folder's. Its plugins count from its own folder. */
  folder: string;
  /** For a file that `extends` names: the configuration in which that chain starts. */
  extendedBy?: string;
  config: Config;
}

/** The `rules` of one file, or one entry of its `match`. Old names are already replaced. */
export interface RuleLayer {
  /** The file or flag that said so, for messages. */
  origin: string;
  glob?: string;
  /** `glob` sees a file's name from the first of these folders that holds it: the root of its own file, or of the run. */
  bases?: readonly string[];
  rules: RuleStates;
}

export interface PluginSource {
  name: string;
  /** The module to import. */
  file: string;
  /** It shares its name with built-in rules, and supplies only the rules that are not built in. */
  fillsIn?: boolean;
  /** No `plugins` list holds it, so only the rules that the configuration turns on run. */
  onlyNamed?: boolean;
}

export type NamedTransform = Transform & {
  name: string;
  /** Absent for `--transform` and `--pattern`. */
  origin?: string;
};

/** All that decides how the files of one folder are linted. Plain data, so that a worker can be sent it. */
export interface Settings {
  /** Empty when only the rules that are named run. */
  presets: Preset[];
  /** Later layers win. */
  layers: RuleLayer[];
  plugins: PluginSource[];
  transforms: NamedTransform[];
  unsafe: boolean;
  /** The configuration's plugins were left out. */
  untrusted?: boolean;
  /** When present, no other rule runs. */
  only?: string[];
  printer?: NameWithOptions;
  fixCount?: number;
  limits: Limits;
}

/** What the command line and the environment add to the files. */
export interface Overrides {
  /** Read no configuration, and run no rule by default. */
  noConfig?: boolean;
  /** Load no code that a configuration file names. */
  untrusted?: boolean;
  unsafe?: boolean;
  /** Turns on the rules about unused files, exports and dependencies, unless the configuration names them "off". */
  unused?: boolean;
  plugins?: readonly string[];
  rulesdirs?: readonly string[];
  transforms?: readonly NamedTransform[];
  /** States that go over those of the configuration. */
  rules?: Readonly<RuleStates>;
  /** Run only these rules, as if each were named "on". */
  only?: readonly string[];
  fixCount?: number;
}
