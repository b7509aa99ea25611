# No channel has bitwave itself: its launcher must be on the PATH.
channels:
  - conda-forge
dependencies:
  - conda-forge::openjdk=17
  - conda-forge::pocl
