packages:
  - packages/*
  - operators/*
  - plugins/*

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
