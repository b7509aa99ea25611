name: bitwave_split
description: Cuts a bitwave job into parts that can run apart
keywords: [scatter, chunk, json]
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
    - keys:
        type: list
        description: The job's key for each of the files
    - files:
        type: file
        description: The job's input files. `prepareJob` in jobs.nf makes the whole tuple
  - chunk_size:
      type: integer
      description: The queries in each part; for search, the target records
output:
  parts:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "parts.txt":
          type: file
          description: Each part's value of the key records, one a line; or `all` for a job that runs whole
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
