import nodePath, {type PlatformPath} from 'node:path';
import {toPosix} from '@coppice/disk/paths';
import picomatch from 'picomatch';
import type {RuleLayer} from './settings.ts';

// Embedded code is named `a.md{js}`. To a glob, braces around one word are plain text only when they are escaped.
const PIECE_SUFFIX = /\{(\w+|\*)\}$/;

/** A key of `match` fits a file, or any folder above it, by the end of its absolute name. */
export function compileMatch(glob: string, platform: PlatformPath = nodePath): (path: string) => boolean {
  const pattern = glob.replace(/^\.\//, '').replace(/(?<=.)\/$/, '').replace(PIECE_SUFFIX, '\\{$1\\}');
  const isNegated = /^![^(]/.test(pattern);
  const body = isNegated ? pattern.slice(1) : pattern;
  const fits = picomatch([body, `**/${body}`, `${body}/**`, `**/${body}/**`], {dot: true, windows: false});

  return (path) => fits(toPosix(path, platform)) !== isNegated;
}

/** Gives, for a file, one character for each layer: `1` if it applies. Files with equal marks share their rules. */
export function createLayerMatcher(layers: readonly RuleLayer[]): (path: string) => string {
  const tests = layers.map(({glob}) => glob === undefined ? undefined : compileMatch(glob));

  return (path) => {
    let marks = '';

    for (const test of tests) marks += !test || test(path) ? '1' : '0';

    return marks;
  };
}
