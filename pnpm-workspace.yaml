packages:
  - packages/*
  - test
  - test/bench

# npm installs all of the root's dev dependencies to build from a git URL, so the root has only what the build needs.
# These belong to `test`, and are linked into the root for its scripts and for the packages' unit tests.
publicHoistPattern:
  - "@biomejs/biome"
  - vitest

# esbuild and the benchmark's native add-ons ship prebuilt, so no dependency needs its install script.
ignoredBuiltDependencies:
  - cbor-extract
  - esbuild
  - msgpackr-extract

# The benchmark uses Fury without its add-on, so nothing needs the tool that would build it.
overrides:
  "@furyjs/fury>node-gyp": "-"
