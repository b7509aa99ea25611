name: bitwave_align
description: Exact local, global, infix or overlap alignment of many pairs
keywords: [alignment, smith-waterman, needleman-wunsch, gpu]
tools:
  - bitwave:
      description: Exact sequence comparison in bulk, on any OpenCL device or on none
      licence: ["MIT"]
      identifier: ""
input:
  - - meta:
        type: map
        description: Sample information, such as `[ id:'sample1' ]`
    - query:
        type: file
        description: FASTA or FASTQ, plain or compressed
  - - meta2:
        type: map
        description: Information about the second file
    - target:
        type: file
        description: FASTA or FASTQ, or `[]` to compare the queries with each other
output:
  results:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "${prefix}.${suffix}":
          type: file
          description: The rows, in the format that `task.ext.args` names
  summary:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "${prefix}.summary.json":
          type: file
          description: The version, device, algorithms, counts and seconds
  report:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "*.html":
          type: file
          description: The report, if `task.ext.args` has `--report NAME.html`
  versions_bitwave:
    - - ${task.process}:
          type: string
          description: The process
      - bitwave:
          type: string
          description: The tool
      - "bitwave --version | cut -d ' ' -f 2":
          type: eval
          description: The tool's version
topics:
  versions:
    - - ${task.process}:
          type: string
          description: The process
      - bitwave:
          type: string
          description: The tool
      - "bitwave --version | cut -d ' ' -f 2":
          type: eval
          description: The tool's version
