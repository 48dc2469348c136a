// What keeps a page that holds users' text self-contained and harmless.
import {createHash} from 'node:crypto';
import {toJson} from '../text.ts';

const digest = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Users' text reaches a page only as JSON without a `<`, and the script only ever makes text nodes of it. */
export const embed = (value: unknown): string => toJson(value).replaceAll('<', '\\u003c');

/** The start of a page that may run this one script, and load nothing. */
export const headOf = (title: string, script: string, style: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}">
<title>${title}</title>
<style>${style}</style>`;
