# This project's checks do not build this recipe.
# From the root of the source tree:  conda build -c conda-forge packaging/conda
package:
  name: bitwave
  version: "1.0.0"

source:
  path: ../..

build:
  number: 0
  noarch: generic

requirements:
  build:
    - maven
    - openjdk 17.*
  run:
    - openjdk >=17,<26
    - pocl

test:
  commands:
    - bitwave --version
    - bitwave devices
    - bitwave run "$PREFIX/share/bitwave/test-data/example-job.json"

about:
  license: MIT
  license_file: LICENSE
  summary: Exact sequence comparison in bulk, on any OpenCL device or on none
