import {findInAstro, findInHtml, findInSvelte, findInVue} from './markup/dialects.ts';
import {createScriptProcessor} from './markup/script-blocks.ts';

export const html = createScriptProcessor(findInHtml);
export const vue = createScriptProcessor(findInVue);
export const svelte = createScriptProcessor(findInSvelte);
export const astro = createScriptProcessor(findInAstro);
