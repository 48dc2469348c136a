import type {Rule} from '@coppice/engine';

export const rules: Record<string, Rule> = {};
