packages:
  - packages/*
  - operators/*
  - plugins/*
  - editors/*
  - test

# A package's tests use the harness, which is built on that package.
ignoreWorkspaceCycles: true

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - '@vscode/vsce-sign'
  - esbuild
  - keytar
