packages:
  - packages/*
  - apps/*
# The packages name each other by plain version, so that `npm pack` works on them as they are.
linkWorkspacePackages: true
