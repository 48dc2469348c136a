import type {Declaration, Declarator} from '@coppice/engine';

/** A rule that declares each of these names where it is used without a declaration. */
export const declare = (declarations: Record<string, Declaration>): Declarator => ({declare: () => declarations});
