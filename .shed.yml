name: bitwave
description: Exact alignment, edit distance and pattern search for many sequences
long_description: |
  Local, global and overlap alignment; edit, Hamming and LCS distance; search for primers, motifs and CRISPR guides
  with errors; and screening by a context-free grammar. It runs on a GPU or another OpenCL device, or on Java alone.
categories:
  - Sequence Analysis
type: unrestricted
include:
  - tool.xml
  - bitwave.jar
  - LICENSE
  - tool_data_table_conf.xml.sample
  - tool_data_table_conf.xml.test
  - tool-data/**
  - test-data/**
