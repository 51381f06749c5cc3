packages:
  - packages/*
  - examples
  - bench
  - test

verifyDepsBeforeRun: install

# An install from a git URL fetches the root's devDependencies, so those are only what the build needs.
# The other tools are listed in test/package.json, and lifted to the root, where they are run and configured.
publicHoistPattern:
  - '@eslint/js'
  - '@types/jest'
  - eslint
  - globals
  - jest
  - prettier
  - ts-jest
  - typescript-eslint

# A change of that list makes pnpm lay node_modules anew, which it would otherwise ask about.
confirmModulesPurge: false

# None of these needs its install script: their binaries come as packages.
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
  - workerd
