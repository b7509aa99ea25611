include { flags ; quoted ; stubOutputs } from '../jobs'

process BITWAVE_GATHER {
    tag "${meta.id}"
    label 'process_single'

    conda "${moduleDir}/environment.yml"
    container 'localhost/bitwave:1.0.0'

    input:
    tuple val(meta), path(job, stageAs: 'job/*'), val(options), path(parts, stageAs: 'part*/*', arity: '1..*')

    output:
    tuple val(meta), path("output/*", hidden: true), emit: results
    tuple val("${task.process}"), val('bitwave'), eval("bitwave --version | cut -d ' ' -f 2"), topic: versions, emit: versions_bitwave

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 0.8).intValue()}m" : ''
    """
    mkdir output
    bitwave ${heap} -XX:+ExitOnOutOfMemoryError gather ${quoted(job)} \\
        ${flags(options, task.ext.prefix)} \\
        ${args} \\
        ${parts.collect { part -> quoted(part) }.join(' ')}
    """

    stub:
    """
    mkdir output
    ${stubOutputs(options.subMap('output'), task.ext.prefix)}
    """
}
