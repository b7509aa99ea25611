// Cuts bitwave jobs into parts, runs the parts, and gathers for each job the file that a single run would write.

include { BITWAVE_GATHER              } from './modules/bitwave/gather/main'
include { BITWAVE_RUN                 } from './modules/bitwave/run/main'
include { BITWAVE_RUN as BITWAVE_PART } from './modules/bitwave/run/main'
include { BITWAVE_SPLIT               } from './modules/bitwave/split/main'
include { encodingOf ; existingFile ; outputKeys ; prepareJob ; readText } from './modules/bitwave/jobs'

// Newer releases of Nextflow leave a number from the command line as text.
def chunkSize() {
    def text = params.chunk_size.toString()
    if (!text.isInteger() || text.toInteger() < 1) {
        error("--chunk_size must be a whole number from 1, not '${text}'")
    }
    text.toInteger()
}

def givenFile(name) {
    existingFile(name.toString(), launchDir)
}

def singleJob() {
    def job = givenFile(params.job)
    prepareJob([id: job.baseName], job)
}

// Every column but sample and job overrides the job's key of that name. An empty cell overrides nothing.
def sampleJobs(sheet) {
    def header = readText(sheet).readLines().find() ?: ''
    def separator = [',', '\t', ';'].find { mark -> header.contains(mark) } ?: ','
    def rows = sheet
        .splitCsv(header: true, sep: separator, quote: '"', strip: true, charset: encodingOf(sheet))
        .collect { row -> row.findAll { _key, value -> value }.collectEntries { key, value -> [key.replaceAll('[\uFEFF"]', ''), value] } }
        .findAll { row -> row }
    if (!rows) {
        error("${sheet} has no samples; it needs a header line and one line for each")
    }
    rows.collect { row ->
        if (!(row.sample ==~ /\w[\w.+-]*/) || !row.sample || rows.count { other -> other.sample == row.sample } > 1) {
            error("${sheet}: each line needs its own name in the column 'sample', of letters, digits and _.+- (found '${row.sample ?: ''}')")
        }
        if (!row.job && !params.job) {
            error("${sheet}: ${row.sample} has no job; fill the column 'job', or give --job")
        }
        def job = row.job ? existingFile(row.job, sheet.parent) : givenFile(params.job)
        def overrides = row.findAll { key, _value -> !(key in ['sample', 'job']) }
        namedAfterSample(prepareJob([id: row.sample], job, overrides, sheet.parent))
    }
}

// Samples may share a job, and so its output names.
def namedAfterSample(call) {
    def (meta, job, options, keys, files) = call
    def renamed = options
        .subMap(outputKeys())
        .collectEntries { key, name -> [key, name.startsWith(meta.id + '.') ? name : meta.id + '.' + name] }
    [meta, job, options + renamed, keys, files]
}

def partsOf(call, ranges) {
    def (meta, job, options, keys, files) = call
    ranges.withIndex(1).collect { range, number ->
        def part = [records: range, output: 'part']
        if (options.summary) {
            part.summary = options.summary.replaceFirst(/(\.json)?(\.gz)?$/, ".part${number}\$0")
        }
        [meta + [part: number, parts: ranges.size()], job, options + part, keys, files]
    }
}

workflow {
    if (!params.job && !params.samplesheet) {
        error('give --job JOB.json, --samplesheet SHEET.csv, or both')
    }
    def calls = channel.fromList(params.samplesheet ? sampleJobs(givenFile(params.samplesheet)) : [singleJob()])

    BITWAVE_SPLIT(calls, chunkSize())

    def plans = calls
        .map { call -> [call[0], call] }
        .join(BITWAVE_SPLIT.out.parts)
        .map { _meta, call, ranges -> [call, ranges.readLines()] }
        .branch { _call, ranges ->
            whole: ranges == ['all']
            cut: true
        }

    BITWAVE_RUN(plans.whole.map { call, _ranges -> call })
    BITWAVE_PART(plans.cut.flatMap { call, ranges -> partsOf(call, ranges) })

    // Parts finish in any order.
    def finished = BITWAVE_PART.out.results
        .map { meta, output -> [groupKey(meta.id, meta.parts), [meta.part, output]] }
        .groupTuple()
        .map { id, parts -> [id.toString(), parts.toSorted { part -> part[0] }.collect { part -> part[1] }] }

    BITWAVE_GATHER(
        calls
            .map { meta, job, options, _keys, _files -> [meta.id, meta, job, options] }
            .join(finished)
            .map { _id, meta, job, options, parts -> [meta, job, options, parts] }
    )
}
