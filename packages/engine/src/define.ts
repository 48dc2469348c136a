import type {PlaceholdersOf, ValuesOf, VarsOf} from '@coppice/pattern';
import type {NodePath} from '@coppice/syntax';
import type {
  Context,
  Declarator,
  Finder,
  Includer,
  Replacement,
  RuleBase,
  Scanner,
  TransformDefinition,
  TransformRule,
  Traverser,
} from './rule.ts';

export interface TypedReplacer<Pattern extends string> extends RuleBase<NodePath, {vars: NoInfer<VarsOf<Pattern>>}> {
  replace(context: Context): {[Key in Pattern]: Replacement<VarsOf<Key>>};
  match?(context: Context): NoInfer<{[Key in Pattern]?: (vars: VarsOf<Key>, path: NodePath) => unknown}>;
  filter?(path: NodePath, context: Context): unknown;
}

// Each returns its argument: they exist to type the callbacks.

export const defineReplacer = <Pattern extends string>(rule: TypedReplacer<Pattern>): TypedReplacer<Pattern> => rule;

export const defineIncluder = (rule: Includer): Includer => rule;

export const defineTraverser = <I = NodePath, Extra = object>(rule: Traverser<I, Extra>): Traverser<I, Extra> => rule;

export const defineFinder = <I = NodePath>(rule: Finder<I>): Finder<I> => rule;

export const defineDeclarator = (rule: Declarator): Declarator => rule;

export const defineScanner = <I = NodePath, Extra = object>(rule: Scanner<I, Extra>): Scanner<I, Extra> => rule;

/** `filter` gets the placeholders of the pattern by their names. */
export const defineTransform = <const Pattern extends string>(
  transform: TransformDefinition<ValuesOf<Pattern>, PlaceholdersOf<Pattern>> & {pattern: Pattern},
): TransformRule => ({transform: transform as TransformDefinition});
