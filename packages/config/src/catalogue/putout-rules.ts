// The names of the rules that Putout 42.20.1 bundles.

const SINGLE = `
  apply-arrow apply-at apply-dot-notation apply-flat-map apply-global-this apply-overrides apply-push
  apply-shorthand-properties apply-starts-with apply-template-literals convert-concat-to-flat
  convert-index-of-to-includes convert-object-entries-to-array-entries convert-object-entries-to-object-keys
  convert-object-keys-to-object-entries convert-quotes-to-backticks convert-template-to-string
  convert-to-arrow-function declare declare-before-reference extract-sequence-expressions merge-duplicate-functions
  remove-console remove-debugger remove-duplicate-case remove-duplicate-elements remove-duplicate-keys remove-iife
  remove-nested-blocks remove-unreachable-code remove-unused-expressions remove-unused-private-fields
  remove-useless-array remove-useless-array-constructor remove-useless-array-entries remove-useless-assign
  remove-useless-computed remove-useless-constructor remove-useless-continue remove-useless-delete
  remove-useless-escape remove-useless-functions remove-useless-map remove-useless-object-from-entries
  remove-useless-operand remove-useless-push remove-useless-replace remove-useless-template-expressions
`;

const NESTED: Record<string, string> = {
  'arguments': `
    apply-json-parse apply-rest convert-expression-to-arguments remove-useless remove-useless-from-method remove-unused
    remove-duplicate remove-empty`,
  'assignment': `
    convert-to-arrow-function convert-to-comparison convert-to-declaration simplify split remove-useless-undefined`,
  'browserlist': 'remove-node-versions',
  'conditions': `
    apply-comparison-order apply-consistent-blocks apply-if evaluate convert-comparison-to-boolean
    convert-equal-to-strict-equal merge-if-statements remove-boolean remove-zero remove-useless-else simplify
    remove-same-values-condition add-return convert-arrow-to-condition reverse-condition wrap-with-block
    remove-useless-loop-condition merge-if-with-else apply-equal apply-early-return convert-switch-to-if`,
  'coverage': 'add-to-exclude sort-ignore remove-files apply-camel-case',
  'destructuring': `
    apply-array apply-object convert-object-to-array extract-properties-equal-deep extract-properties-not-equal-deep
    remove-useless-object remove-useless-arguments remove-useless-variables split-nested split-call merge-properties
    remove-useless-rename`,
  'docker': 'convert-maintainer-to-label',
  'eslint': `
    add-putout apply-safe-align convert-ide-to-safe convert-require-to-import convert-node-to-n convert-rc-to-flat
    declare move-putout-to-end-of-extends remove-no-unpublished-require remove-no-unsupported-features
    remove-overrides-with-empty-rules remove-no-missing remove-useless-slice convert-files-to-array apply-match-to-flat
    apply-dir-to-flat convert-export-match-to-declaration convert-plugins-array-to-object remove-useless-properties
    apply-ignores apply-create-eslint-config remove-parser-options remove-spread-from-create-eslint-config
    remove-suffix-config remove-create-eslint-config-with-one-argument remove-useless-match-to-flat apply-define-config
    remove-useless-define-config`,
  'esm': `
    apply-export-from convert-assert-to-with declare-imports-first group-imports-by-source merge-duplicate-imports/join
    merge-duplicate-imports/rename remove-quotes-from-import-assertions remove-empty-import remove-empty-export
    sort-imports-by-specifiers merge-declaration-with-export remove-useless-export-specifiers merge-export-declarations
    resolve-imported-file resolve-imported-file-with-extension shorten-imported-file apply-name-to-imported-file
    apply-namespace-to-imported-file apply-privately-imported-file apply-js-to-imported-file apply-default-import
    apply-import-attributes convert-const-to-import remove-imports-with-duplicate-source`,
  'filesystem': `
    remove-files rename-file rename-spec-to-test rename-test-to-spec rename-referenced-file move-referenced-file
    convert-simple-filesystem-to-filesystem convert-filesystem-to-simple-filesystem bundle replace-cwd read-all-files
    write-all-files convert-js-to-json convert-yaml-to-json convert-yaml-to-toml convert-json-to-toml
    convert-toml-to-json convert-toml-to-yaml convert-json-to-yaml convert-json-to-js`,
  'for-of': `
    map for-each for-n for-length for-entries for-entries-n for-in-negative for-in-positive reduce remove-useless
    remove-useless-variables remove-useless-array-from remove-unused-variables add-missing-declaration to-for-n
    from-while`,
  'generators': 'add-missing-star convert-multiply-to-generator',
  'github': `
    add-continue-on-error-to-coveralls add-continue-on-error-to-add-and-commit update-actions set-node-versions
    install-bun convert-npm-to-bun insert-rust set-message-of-commit-fixes convert-typos-to-typos-ai add-madrun-init
    set-contents-permissions remove-empty-needs`,
  'gitignore': 'add sort',
  'labels': 'convert-to-object remove-unused',
  'logical-expressions': `
    simplify remove-boolean remove-duplicates convert-bitwise-to-logical convert-coalescing-to-logical
    apply-destructuring`,
  'madrun': `
    add-function add-fix-lint add-run add-cut-env call-run rename-series-to-run convert-run-argument convert-lint-lib
    rename-eslint-to-putout remove-putout set-lint-dot convert-to-async convert-nyc-to-c8 convert-run-to-cut-env
    convert-cut-env-to-run set-report-lcov remove-check-duplicates-from-test declare convert-args-to-scripts
    remove-useless-array-in-run remove-useless-string-conversion add-missing-quotes-to-watcher rename-file
    convert-prepublish-only-to-wisdom insert-test-dts`,
  'markdown': `
    merge-heading-spaces split-link-with-title remove-dependencies-status-badge remove-trailing-whitespaces-from-heading
    apply-ts-codeblock-in-file`,
  'math': `
    apply-exponentiation apply-multiplication apply-numeric-separators convert-sqrt-to-hypot declare
    remove-unchanged-zero-declarations`,
  'maybe': 'array empty-array fn noop declare',
  'montag': 'apply declare add-newline-before-text remove-useless-space convert-default-to-named',
  'new': 'add-missing remove-useless',
  'nodejs': `
    convert-buffer-to-buffer-alloc convert-fs-promises convert-promisify-to-fs-promises convert-dirname-to-url
    convert-url-to-dirname convert-top-level-return declare declare-after-require remove-process-exit add-node-prefix
    convert-exports-to-module-exports apply-privately-required-file convert-esm-to-commonjs
    convert-commonjs-to-esm/exports convert-commonjs-to-esm/common convert-commonjs-to-esm/require cjs-file mjs-file
    rename-file-cjs-to-js rename-file-mjs-to-js add-missing-strict-mode remove-useless-strict-mode
    remove-illegal-strict-mode remove-useless-promisify group-require-by-id remove-top-level-process-exit
    apply-style-text convert-default-export-to-default convert-url-parse-to-new-url apply-inherit
    remove-useless-exports-assign`,
  'npmignore': 'add sort convert-loc-to-lock',
  'optional-chaining': `
    convert-logical-assign-to-optional convert-logical-to-optional convert-optional-assign-to-logical
    convert-optional-to-logical`,
  'package-json': `
    add-type remove-nyc remove-commit-type apply-https-to-repository-url remove-duplicate-keywords
    remove-imports-nesting apply-js-extension remove-dot-slash-from-bin remove-useless-exports remove-exports-nesting
    find-file remove-exports-with-missing-files`,
  'parens': `
    add-missing-for-awai add-missing-for-template add-missing-for-assign remove-useless-from-await
    remove-useless-from-params remove-useless-from-object`,
  'promises': `
    remove-useless-resolve convert-reject-to-throw convert-new-promise-to-async add-missing-await add-missing-async
    apply-await-import apply-top-level-await remove-useless-async remove-useless-await remove-useless-variables
    apply-with-resolvers convert-resolve-to-async`,
  'putout': `
    apply-processors-destructuring apply-async-formatter apply-create-test apply-remove apply-insert-before
    apply-insert-after apply-declare apply-exports-to-add-args check-declare check-replace-code check-match
    convert-putout-test-to-create-test convert-to-no-transform-code convert-find-to-traverse
    convert-destructuring-to-identifier convert-number-to-numeric convert-replace-with convert-replace-with-multiple
    convert-replace-to-function convert-match-to-function convert-babel-types
    convert-node-to-path-in-get-template-values convert-traverse-to-include convert-traverse-to-replace
    convert-process-to-find convert-method-to-property convert-add-argument-to-add-args convert-dirname-to-url
    convert-url-to-dirname convert-report-to-function replace-test-message rename-operate-to-operator
    replace-operate-with-operator shorten-imports declare add-test-args add-traverse-args move-require-on-top-level
    includer create-test apply-namespace-specifier convert-get-rule-to-require apply-rename apply-short-processors
    convert-traverse-to-scan add-track-file convert-progress-to-track-file add-await-to-progress
    apply-for-of-to-track-file remove-unused-get-properties-argument simplify-replace-template
    remove-empty-array-from-process add-places-to-compare-places add-path-arg-to-fix convert-include-to-traverse
    remove-useless-printer-option add-path-arg-to-visitors apply-fixture-name-to-message apply-vars
    declare-template-variables declare-path-variable apply-parens apply-lowercase-to-node-builders
    apply-create-nested-directory apply-report apply-exports-to-match-files apply-exports-to-rename-files apply-exports
    remove-empty-object-from-transform convert-plugins-element-to-tuple apply-transform-with-options
    convert-push-object-to-push-path apply-engine-node-version convert-replace-to-traverse add-push-arg
    convert-get-file-content-to-read-file-content apply-desturcturing add-crawl-file
    remove-message-from-no-report-after-transform add-path-arg-to-match apply-traverser-to-ignore
    remove-useless-source-argument add-path-arg-to-filter apply-name-to-is-identifier apply-get-binding
    apply-destructuring-to-options convert-traverse-to-super-traverse apply-string-to-property-key sort-readme-file
    apply-type-check`,
  'putout-config': `
    apply-arguments apply-destructuring apply-assignment apply-conditions apply-esm apply-for-of apply-labels apply-math
    apply-nodejs apply-optional-chaining apply-parens apply-promises apply-return apply-spread apply-tape apply-types
    apply-variables convert-boolean-to-string move-formatter-up rename-rules remove-empty remove-empty-file sort-ignore
    apply-coverage`,
  'react': `
    apply-create-root apply-jsx-to-imported-file remove-useless-provider remove-implicit-ref-return
    remove-useless-forward-ref rename-file-js-to-jsx rename-file-jsx-to-js
    convert-namespace-to-default-in-react-test-renderer apply-default-to-jsx-string- remove-useless-memoizations`,
  'regexp': `
    apply-literal-notation apply-starts-with apply-ends-with optimize convert-to-string convert-replace-to-replace-all
    remove-useless-group remove-useless-regexp apply-global-regexp-to-replace-all apply-character-class
    remove-duplicates-from-character-class remove-useless-escape`,
  'remove-empty': 'block static-block pattern nested-pattern argument',
  'return': `
    apply-early convert-from-continue convert-from-break merge-with-next-sibling simplify-boolean remove-useless
    remove-last-empty`,
  'simplify-ternary': 'value spread',
  'spread': `
    convert-apply-to-spread convert-object-assign-to-merge-spread remove-useless-array remove-useless-object
    simplify-nested remove-useless-logical`,
  'tape': `
    apply-stub apply-destructuring apply-with-name jest sync-with-name convert-tape-to-supertape
    convert-throws-to-try-catch convert-does-not-throw-to-try-catch convert-called-with-to-called-with-no-args
    convert-called-with-args convert-called-with-no-args-to-called-with convert-emitter-to-promise convert-ok-to-match
    convert-ok-to-called-with convert-match-regexp-to-string convert-equal-to-not-ok convert-equal-to-deep-equal
    convert-equal-to-ok convert-equal-to-called-once convert-equals-to-equal convert-deep-equal-to-equal add-args
    declare remove-default-messages remove-useless-not-called-args switch-expected-with-result add-t-end add-stop-all
    remove-useless-t-end remove-only remove-skip extract-args-from-called-with extract-result-from-assertion
    remove-useless-undefined apply-assertions-order apply-stringify remove-t-from-async
    convert-equal-length-to-match-string convert-ok-to-pass`,
  'try-catch': 'await async args declare expand-args sync apply-destructuring',
  'types': `
    apply-is-array declare convert-typeof-to-is-type remove-useless-conversion remove-useless-constructor
    remove-double-negations remove-useless-typeof apply-number apply-boolean apply-is-nan`,
  'typescript': `
    apply-as-type-assertion apply-type-guards apply-utility-types convert-generic-to-shorthand
    remove-duplicates-from-union remove-duplicate-interface-keys remove-duplicate-exports
    remove-useless-types-from-constants remove-useless-types remove-unused-types remove-useless-mapped-types
    remove-useless-mapping-modifiers remove-useless-non-null-expressions remove-useless-parens remove-useless-promise
    remove-getter-arguments remove-setter-return-type convert-commonjs-to-esm convert-esm-to-commonjs
    convert-namespace-to-global convert-empty-type-literal-to-record find-file cts-file mts-file rename-file-cts-to-ts
    rename-file-mts-to-ts`,
  'variables': `
    apply-declarations-order convert-const-to-let extract-keywords reuse-duplicate-init remove-useless
    remove-useless-assignment remove-useless-declarations remove-useless-duplicates remove-useless-rename
    remove-unreferenced remove-unused split-declarations`,
  'webpack': 'apply-externals convert-loader-to-use convert-query-loader-to-use convert-node-to-resolve-fallback',
};

const words = (text: string): string[] => text.trim().split(/\s+/);

export const putoutRules = (): string[] => [
  ...words(SINGLE),
  ...Object.entries(NESTED).flatMap(([plugin, rules]) => words(rules).map((rule) => `${plugin}/${rule}`)),
];
