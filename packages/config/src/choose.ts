import type {RuleUse} from '@coppice/engine';
import type {CatalogueEntry} from './catalogue/entries.ts';
import {isGraphPack} from './catalogue/packs.ts';
import type {Preset, Settings} from './settings.ts';

/** What becomes of a running rule's unsafe findings. */
export type Treatment = NonNullable<RuleUse['unsafe']>;

/** How the configuration turned a rule on: by its own name, or with its whole plugin. */
export type Naming = 'rule' | 'plugin';

const STRENGTH: readonly Treatment[] = ['hide', 'report', 'fix'];

const quietly = ({likelyBug}: CatalogueEntry): Treatment => (likelyBug ? 'report' : 'hide');

function recommended(entry: CatalogueEntry): Treatment | undefined {
  const {safety, modern, likelyBug, judges} = entry;

  return !modern && (safety === 'safe' || (safety === 'unsafe' && (likelyBug || judges))) ? quietly(entry) : undefined;
}

const IN_PRESET: Record<Preset, (entry: CatalogueEntry) => Treatment | undefined> = {
  recommended,
  modernize(entry) {
    if (!entry.modern) return recommended(entry);

    // Every finding of such a rule is unsafe, so to hide them would be to leave the rule out.
    return entry.safety === 'unsafe' && !entry.judges ? 'report' : quietly(entry);
  },
  putout: () => 'report',
};

/** Undefined when the rule does not run. A rule that is named "off" never gets here. */
export function treatmentOf(
  entry: CatalogueEntry,
  naming: Naming | undefined,
  {presets, unsafe}: Settings,
  isWarning = false,
): Treatment | undefined {
  // `unused` and `imports` hold only such rules, so to name either is to ask for them.
  if (entry.optIn && naming !== 'rule' && !(naming && isGraphPack(entry.pack))) return undefined;

  const votes = presets.map((preset) => IN_PRESET[preset](entry));

  // To be warned of something is not to ask for its unsafe fix.
  if (naming) votes.push(entry.safety !== 'unsafe' ? quietly(entry) : isWarning ? 'report' : 'fix');

  if (unsafe && presets.length > 0 && (entry.safety === 'unsafe' || entry.modern)) votes.push('fix');

  const strongest = STRENGTH.findLast((treatment) => votes.includes(treatment));

  return strongest && unsafe ? 'fix' : strongest;
}
