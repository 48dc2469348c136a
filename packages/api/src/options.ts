import type {ProgressEmitter, RuleState} from '@coppice/engine';
import type {PrinterSetting} from '@coppice/printer/styles';
import type {Position} from '@coppice/syntax';

/** A name to load, or a plugin with its name. */
export type PluginEntry = string | readonly [name: string, plugin: object] | Readonly<Record<string, object>>;

export interface ParseOptions {
  isTS?: boolean;
  isJSX?: boolean;
  /** Its extension chooses the dialect, unless `isTS` or `isJSX` do. */
  filename?: string;
  parser?: 'babel';
}

/** The file that a text stands for. It counts as long as the options still have these very `plugins` and `rules`. */
export interface ProjectFile extends Pick<Options, 'plugins' | 'rules'> {
  folder: string;
  path: string;
  options: {rules?: Options['rules']; plugins?: string[]};
}

export interface Options extends ParseOptions {
  plugins?: readonly PluginEntry[];
  rules?: Readonly<Record<string, RuleState>>;
  /** True by default. */
  fix?: boolean;
  /** The most passes; 4 by default. */
  fixCount?: number;
  /** Also apply the fixes that a safe built-in rule could not prove. */
  unsafe?: boolean;
  progress?: ProgressEmitter;
  /** With `fix`, a style to reprint the whole text in. By default only the fixed code changes. */
  printer?: PrinterSetting;
  /** Set by `parseOptions`. */
  project?: ProjectFile | undefined;
}

export interface Place {
  rule: string;
  message: string;
  position: Position;
}

export interface Result {
  code: string;
  places: Place[];
}
