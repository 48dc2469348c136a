import * as surface from './surface.ts';

export type {Example, Rule, RuleMeta, RuleOptions, RuleState, RuleVisitor} from '@coppice/engine';
export type {Declarator, Finder, Includer, Scanner, Traverser, TypedReplacer} from '@coppice/engine';
export type {TransformDefinition, TransformRule} from '@coppice/engine';
export type {Vars, VarsOf} from '@coppice/pattern';
export type {Condition} from '@coppice/pattern/transform';
export type {Place as Finding} from '@coppice/engine';
export type * from '@coppice/recipes/define';
export type {FileOptions, OpenOptions, OpenProject} from '@coppice/service/open-project';
export type {Edit, File, Node, NodePath} from '@coppice/syntax';
export type {Options, Place, PluginEntry, Result} from './options.ts';
export * from './surface.ts';

const putoutWithExports: typeof surface.putout & typeof surface = Object.assign(surface.putout, surface);

// The second name is what `require` gives.
export {putoutWithExports as default, putoutWithExports as 'module.exports'};
