name: bitwave_gather
description: Joins the outputs of a bitwave job's parts into the bytes of a single run
keywords: [gather, merge, json]
tools:
  - bitwave:
      description: Exact sequence comparison in bulk, on any OpenCL device or on none
      licence: ["MIT"]
      identifier: ""
input:
  - - meta:
        type: map
        description: Sample information, such as `[ id:'sample1' ]`
    - job:
        type: file
        description: A job file
    - options:
        type: map
        description: Values that override the job's, by key. Those of output, summary and report are file names
    - parts:
        type: file
        description: The outputs of all the parts, in order
output:
  results:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "output/*":
          type: file
          description: The job's output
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
