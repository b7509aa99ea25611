include { flags ; fileFlags ; quoted ; stubOutputs } from '../jobs'

process BITWAVE_RUN {
    tag "${meta.id}"
    label 'process_medium'

    conda "${moduleDir}/environment.yml"
    container 'localhost/bitwave:1.0.0'

    input:
    tuple val(meta), path(job, stageAs: 'job/*'), val(options), val(keys), path(files, stageAs: 'input*/*', arity: '0..*')

    output:
    tuple val(meta), path("output/*", hidden: true), emit: results
    tuple val(meta), path("summary/*", hidden: true), emit: summary, optional: true
    tuple val(meta), path("report/*", hidden: true), emit: report, optional: true
    tuple val("${task.process}"), val('bitwave'), eval("bitwave --version | cut -d ' ' -f 2"), topic: versions, emit: versions_bitwave

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 0.8).intValue()}m" : ''
    def device = task.accelerator ? '--device gpu' : ''
    """
    mkdir output summary report
    bitwave ${heap} -XX:+ExitOnOutOfMemoryError run ${quoted(job)} \\
        ${flags(options, task.ext.prefix)} \\
        ${fileFlags(keys, files)} \\
        --threads ${task.cpus} \\
        ${device} \\
        ${args}
    """

    stub:
    """
    mkdir output summary report
    ${stubOutputs(options, task.ext.prefix)}
    """
}
