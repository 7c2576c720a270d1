packages:
  - packages/*
  - examples/*
  - bench
  - test
onlyBuiltDependencies:
  - esbuild
autoInstallPeers: false
ignoredBuiltDependencies:
  - "@scarf/scarf"
# The root's `file:` dependencies are for npm, which does not understand `workspace:`.
overrides:
  tostringer>@tostringer/runtime: workspace:*
  tostringer>@tostringer/transformer: workspace:*
  tostringer>runtime-source: "-"
  tostringer>transformer-source: "-"
