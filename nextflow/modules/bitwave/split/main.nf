include { flags ; fileFlags ; quoted } from '../jobs'

process BITWAVE_SPLIT {
    tag "${meta.id}"
    label 'process_single'

    conda "${moduleDir}/environment.yml"
    container 'localhost/bitwave:1.0.0'

    input:
    tuple val(meta), path(job, stageAs: 'job/*'), val(options), val(keys), path(files, stageAs: 'input*/*', arity: '0..*')
    val chunk_size

    output:
    tuple val(meta), path("parts.txt"), emit: parts
    tuple val("${task.process}"), val('bitwave'), eval("bitwave --version | cut -d ' ' -f 2"), topic: versions, emit: versions_bitwave

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 0.8).intValue()}m" : ''
    """
    bitwave ${heap} -XX:+ExitOnOutOfMemoryError split ${quoted(job)} \\
        ${flags(options, null)} \\
        ${fileFlags(keys, files)} \\
        --chunk-size ${chunk_size} \\
        ${args} \\
        > parts.txt
    """

    stub:
    """
    printf '${options.report ? 'all' : '1-1\\n2-'}\\n' > parts.txt
    """
}
