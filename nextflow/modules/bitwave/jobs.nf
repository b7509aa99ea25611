// What the processes that take a job file share.

// The keys of a job that name files to read.
def inputKeys() {
    ['query', 'target', 'patterns', 'matrix', 'grammar', 'input', 'permutation', 'source']
}

def outputKeys() {
    ['output', 'summary', 'report']
}

// The input of BITWAVE_RUN and BITWAVE_SPLIT: [meta, job, options, keys, files].
// `overrides` replaces some of the job's values; its relative paths start from `folder`.
def prepareJob(meta, job, overrides = [:], folder = null) {
    def stated = readJob(job)
    def values = stated + overrides
    def keys = []
    def files = []
    inputKeys().each { key ->
        [values[key]].flatten().each { name ->
            if (name instanceof CharSequence && !(key == 'matrix' && name ==~ /(?i)BLOSUM\d+|PAM\d+|EDNAFULL/)) {
                keys << key
                files << existingFile(name, overrides.containsKey(key) && folder ? folder : job.parent)
            }
        }
    }
    def options = overrides.findAll { key, _value -> !keys.contains(key) }
    outputKeys().findAll { key -> values[key] || key == 'output' }.each { key ->
        def name = values[key]?.toString()
        def isFile = name && name != '-' && !name.startsWith('/dev/')
        def extension = key == 'output' ? extensionOf(values) : key == 'summary' ? 'json' : 'html'
        options[key] = isFile ? name.tokenize('/').last() : "${meta.id}.${extension}".toString()
    }
    [meta, job, options, keys, files]
}

// Only to find the files. bitwave checks the job itself, and says more about a fault.
def readJob(job) {
    def text = readText(job)
    try {
        return new groovy.json.JsonSlurper().parseText(text) as Map
    }
    catch (Exception _fault) {
        error("${job} is not a JSON object; 'bitwave run' on that file says what is wrong")
    }
}

// UTF-8 or UTF-16, with or without a byte-order mark.
def encodingOf(path) {
    def bytes = path.bytes
    def start = bytes.length < 2 ? [1, 1] : [bytes[0] as int, bytes[1] as int]
    start[0] == 0 || start == [-2, -1] ? 'UTF-16BE' : start[1] == 0 || start == [-1, -2] ? 'UTF-16LE' : 'UTF-8'
}

def readText(path) {
    path.getText(encodingOf(path)).replaceFirst('^\uFEFF', '')
}

def existingFile(name, folder) {
    def path = name.contains('://') ? file(name, glob: false) : folder.resolve(name.toString())
    if (!path.exists()) {
        error("${path} does not exist; relative paths start from ${folder}")
    }
    path
}

def extensionOf(values) {
    def command = values.command.toString()
    if (command.startsWith('bulk ')) {
        return command == 'bulk generate' ? 'java' : command in ['bulk gcd', 'bulk modpow'] ? 'txt' : 'npy'
    }
    def format = values.format.toString().toLowerCase()
    format in ['paf', 'sam', 'bed'] ? format : format == 'pretty' ? 'txt' : 'tsv'
}

// One shell word, whatever the text holds.
def quoted(text) {
    "'" + text.toString().replace("'", "'\\''") + "'"
}

def flag(key, value) {
    quoted('--' + key.replaceAll(/[A-Z]/) { letter -> '-' + letter.toLowerCase() } + '=' + value)
}

// Each output is written to a folder named after its key, so that it cannot meet an input.
def outputPath(key, name, prefix) {
    "${key}/${prefix ? prefix + '.' : ''}${name}"
}

def flags(options, prefix) {
    options.collect { key, value -> flag(key, key in outputKeys() ? outputPath(key, value, prefix) : value) }.join(' ')
}

def fileFlags(keys, files) {
    [keys, files.collect { path -> path.toString() }].transpose().collect { key, path -> flag(key, path) }.join(' ')
}

def stubOutputs(options, prefix) {
    options
        .subMap(outputKeys())
        .collect { key, name -> "${name.endsWith('.gz') ? 'gzip -c' : 'cat'} < /dev/null > ${quoted(outputPath(key, name, prefix))}" }
        .join(' && ')
}
