// Uses the modules as another pipeline would. modules.config gives their arguments.

include { BITWAVE_ALIGN    } from '../modules/bitwave/align/main'
include { BITWAVE_DISTANCE } from '../modules/bitwave/distance/main'
include { BITWAVE_SEARCH   } from '../modules/bitwave/search/main'

workflow {
    def reads = [[id: 'reads'], file("${params.data}/reads.fq")]
    def genes = [[id: 'genes'], file("${params.data}/odd name/gene's.fa")]

    BITWAVE_ALIGN(reads, genes)
    BITWAVE_DISTANCE(reads, [[:], []])
    BITWAVE_SEARCH(genes, [[id: 'primers'], file("${params.data}/primers.fa")])

    channel
        .topic('versions')
        .map { name, tool, version -> "${name} ${tool} ${version}".toString() }
        .collectFile(name: 'versions.txt', storeDir: params.outdir, newLine: true, sort: true)
}
