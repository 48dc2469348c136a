// The paths that only a tool makes sense of, and that so are no references of their file.
import {isRelative} from '@coppice/paths';
import type {Span} from '@coppice/processors/parts';
import {referencesInStyles} from '../files/style-references.ts';
import type {Reference} from '../references.ts';

const TAILWIND_SOURCE = /(?<=(?:@source\s+(?:not\s+)?|@import\s[^;]{1,200}\ssource\()['"])\.[^'"\n]*/g;
const PREPENDED = /\b(?:additionalData|prependData)['"]?\s*:\s*(['"`])((?:(?!\1)[^\\]|\\[^])*)/dg;
const FRONT_MATTER_PATH =
  /(?<=^[ \t]*(?:- |(?:- )?[\w-]+:[ \t]+)['"]?)(?:\.\.?|[@~]\w*)\/[^\s'"]+(?=['"]?[ \t]*\r?$)/gm;
const FONT_FILE = /(?<=\b(?:src|path)\s*:\s*['"])[^'"\n]+\.(?:woff2?|[ot]tf|eot)(?=['"])/g;
const ANGULAR_STYLES = /\bstyles\s*:\s*\[?\s*(`)([^`]*)/dg;

/** The folders and globs in which Tailwind looks for class names. */
export function tailwindSources(text: string, path: string): Reference[] {
  const matches = /\.(?:s|p|post)?css$/.test(path) && text.includes('source') ? text.matchAll(TAILWIND_SOURCE) : [];

  return Array.from(matches, ({0: specifier, index: start}) => ({
    kind: 'path',
    specifier,
    start,
    end: start + specifier.length,
    isType: false,
    language: 'css',
  }));
}

/** Next.js loads the files in `localFont({src: './a.woff2'})` when it compiles the call. */
export function localFonts(text: string): Reference[] {
  const matches = /['"]@?next\/font\/local['"]/.test(text) ? text.matchAll(FONT_FILE) : [];

  return Array.from(matches, ({0: specifier, index: start}) => ({
    kind: 'asset',
    specifier,
    start,
    end: start + specifier.length,
    isType: false,
  }));
}

/** Astro's `layout: ../Post.astro`, and the like. Only a value that leads to a file follows. */
export function pathsInFrontMatter(text: string, {start: offset, end}: Span): Reference[] {
  return Array.from(text.slice(offset, end).matchAll(FRONT_MATTER_PATH), ({0: specifier, index}) => ({
    kind: 'asset',
    specifier,
    start: offset + index,
    end: offset + index + specifier.length,
    isType: false,
    language: 'markup',
  }));
}

function referencesIn(text: string, pattern: RegExp, scripts: readonly Span[]): Reference[] {
  return [...text.matchAll(pattern)]
    .filter(({index}) => scripts.some(({start, end}) => start <= index && index < end))
    .flatMap(({2: styles, indices}) => {
      const [offset] = indices![2]!;

      return referencesInStyles(styles!, 'scss')
        .filter(({kind}) => kind === 'style' || kind === 'asset')
        .map((reference) => ({...reference, start: offset + reference.start, end: offset + reference.end}));
    });
}

/** The styles of an Angular component, and those that a tool's settings put before every style sheet. */
export function stylesInStrings(text: string, scripts: readonly Span[]): Reference[] {
  return [
    ...(text.includes('@angular/core') ? referencesIn(text, ANGULAR_STYLES, scripts) : []),
    // A relative one would count from each style sheet in turn.
    ...(text.includes('Data')
      ? referencesIn(text, PREPENDED, scripts).filter(({specifier}) => !isRelative(specifier))
      : []),
  ];
}
