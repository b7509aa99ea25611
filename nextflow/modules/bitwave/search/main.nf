process BITWAVE_SEARCH {
    tag "${meta.id}"
    label 'process_medium'

    conda "${moduleDir}/environment.yml"
    container 'localhost/bitwave:1.0.0'

    input:
    tuple val(meta), path(target, stageAs: 'target/*')
    tuple val(meta2), path(patterns, stageAs: 'patterns/*')

    output:
    tuple val(meta), path("${prefix}.${suffix}"), emit: results
    tuple val(meta), path("${prefix}.summary.json"), emit: summary
    tuple val(meta), path("*.html"), emit: report, optional: true
    tuple val("${task.process}"), val('bitwave'), eval("bitwave --version | cut -d ' ' -f 2"), topic: versions, emit: versions_bitwave

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def format = (args =~ /--format[ =]+(\w+)/).collect { match -> match[1] }.reverse().find() ?: 'tsv'
    prefix = task.ext.prefix ?: "${meta.id}"
    suffix = task.ext.suffix ?: (format == 'pretty' ? 'txt' : format)
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 0.8).intValue()}m" : ''
    def device = task.accelerator ? '--device gpu' : ''
    """
    bitwave ${heap} -XX:+ExitOnOutOfMemoryError search \\
        ${patterns ? '--patterns' : ''} ${patterns} \\
        --target ${target} \\
        --threads ${task.cpus} \\
        ${device} \\
        ${args} \\
        --output "${prefix}.${suffix}" \\
        --summary "${prefix}.summary.json"
    """

    stub:
    def args = task.ext.args ?: ''
    def format = (args =~ /--format[ =]+(\w+)/).collect { match -> match[1] }.reverse().find() ?: 'tsv'
    prefix = task.ext.prefix ?: "${meta.id}"
    suffix = task.ext.suffix ?: (format == 'pretty' ? 'txt' : format)
    """
    ${suffix.endsWith('.gz') ? 'gzip -c' : 'cat'} < /dev/null > "${prefix}.${suffix}"
    touch "${prefix}.summary.json" ${args.contains('--report') ? 'report.html' : ''}
    """
}
