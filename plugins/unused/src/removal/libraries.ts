// What is known of common libraries, whose calls no analysis of one file could clear.

/** By package: the calls that only make a value, as the path from the import to the function. */
const FACTORIES: readonly (readonly [packages: RegExp, calls: RegExp])[] = [
  [/^(?:react|preact(?:\/compat)?)$/, /^(?:forwardRef|memo|lazy|cache|createContext|createRef)$/],
  [/^next\/dynamic$/, /^$/],
  [/^vue$/, /^(?:ref|shallowRef|reactive|shallowReactive|readonly|computed|defineComponent|defineAsyncComponent)$/],
  [/^svelte\/store$/, /^(?:writable|readable|derived|readonly)$/],
  [/^solid-js$/, /^(?:createSignal|createContext|lazy)$/],
  [/^pinia$/, /^defineStore$/],
  [/^jotai$/, /^atom$/],
  [/^(?:@reduxjs\/toolkit|reselect)$/, /^create(?:Action|AsyncThunk|Selector|Slice)$/],
  [/^(?:class-variance-authority|tailwind-variants|clsx|classnames)$/, /^(?:cva|tv|clsx|)$/],
  [/^(?:styled-components|@emotion\/(?:styled|react))$/, /^(?!injectGlobal)/],
  [/^(?:zod(?:\/[\w/-]+)?|yup|joi)$/, /^(?!.*(?:parse|validate|assert|attempt|config|register|meta|add|set[A-Z]))/i],
  [/^prop-types$/, /^(?!check|reset)/],
  [/^(?:node:)?path$/, /^(?:join|resolve|dirname|basename)$/],
  [/^(?:node:)?url$/, /^fileURLToPath$/],
  [/^(?:node:)?util$/, /^promisify$/],
];

/** To load one changes nothing that a program relies on, although its manifest does not say so. */
const QUIET = /^(?:axios|lodash|dayjs|moment|react-dom|react-native|next|svelte|solid-js|preact|typescript)(?:\/|$)/;
const SETS_UP = /^(?:(?:dayjs|moment)\/locale|preact\/(?:debug|devtools|compat|hooks)|next\/font)/;

export const isKnownLibrary = (specifier: string): boolean => FACTORIES.some(([packages]) => packages.test(specifier));

/** `call` is `memo` for both `memo()` and `React.memo()`, and `object.strict` for `object().strict()`. */
export const onlyMakesValue = (specifier: string, call: string): boolean =>
  FACTORIES.some(([packages, calls]) => packages.test(specifier) && calls.test(call));

export const loadsQuietly = (specifier: string): boolean =>
  !SETS_UP.test(specifier) && (QUIET.test(specifier) || isKnownLibrary(specifier));
