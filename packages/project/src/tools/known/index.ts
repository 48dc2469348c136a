import type {Tool} from '../tool.ts';
import {angular} from './angular.ts';
import {astro} from './astro.ts';
import {babel} from './babel.ts';
import {contentlayer} from './contentlayer.ts';
import {eslint} from './eslint.ts';
import {expo} from './expo.ts';
import {jest} from './jest.ts';
import {mocha} from './mocha.ts';
import {nest} from './nest.ts';
import {next} from './next.ts';
import {nuxt} from './nuxt.ts';
import {others} from './others.ts';
import {playwright} from './playwright.ts';
import {plop} from './plop.ts';
import {postcss} from './postcss.ts';
import {prettier} from './prettier.ts';
import {reactNative} from './react-native.ts';
import {rolldown} from './rolldown.ts';
import {rollup} from './rollup.ts';
import {rspack} from './rspack.ts';
import {solid, solidStart} from './solid.ts';
import {storybook} from './storybook.ts';
import {sveltekit} from './sveltekit.ts';
import {tailwind} from './tailwind.ts';
import {vite} from './vite.ts';
import {vitest} from './vitest.ts';
import {vueCli} from './vue-cli.ts';
import {webpack} from './webpack.ts';

/** Aliases are tried in this order: a framework's, then a bundler's, and last those that only hold in tests. */
export const KNOWN_TOOLS: readonly Tool[] = [
  next,
  nuxt,
  sveltekit,
  astro,
  angular,
  nest,
  solidStart,
  solid,
  reactNative,
  expo,
  vueCli,
  vite,
  webpack,
  rspack,
  rollup,
  rolldown,
  ...others,
  babel,
  storybook,
  vitest,
  jest,
  mocha,
  playwright,
  tailwind,
  postcss,
  eslint,
  prettier,
  contentlayer,
  plop,
];
