// What loading a module does, for refactorings that change who loads it.
export {Effects} from '../removal/effects.ts';
export {itemsOf} from '../removal/items.ts';
export {hasOwnEffect} from './own-effects.ts';
export {PackageEffects} from './package-effects.ts';
