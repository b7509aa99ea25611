name: bitwave_run
description: Runs any bitwave job file
keywords: [alignment, search, json, gpu]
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
output:
  results:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "output/*":
          type: file
          description: The job's output
  summary:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "summary/*":
          type: file
          description: The summary, if the job asks for one
  report:
    - - meta:
          type: map
          description: Sample information, such as `[ id:'sample1' ]`
      - "report/*":
          type: file
          description: The report, if the job asks for one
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
