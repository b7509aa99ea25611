<tool id="bitwave" name="bitwave" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="24.1" license="MIT">
    <description>aligns, compares and searches sequences, exactly</description>
    <macros>
        <token name="@TOOL_VERSION@">1.0.0</token>
        <token name="@VERSION_SUFFIX@">0</token>
        <token name="@SEQUENCES@">fasta,fasta.gz,fastqsanger,fastqsanger.gz,txt</token>
        <token name="@ALGORITHM_HELP@">All give the same values. One that cannot do the job is refused.</token>
        <token name="@DEVICE_HELP@">All give the same output. The job fails if the server lacks the one that you name.</token>
        <token name="@SCORE_COLUMNS@">query,target,strand,score,query_length,target_length</token>
        <token name="@DISTANCE_COLUMNS@">query,target,strand,distance,query_length,target_length</token>
        <token name="@CIGAR_COLUMNS@">query_start,query_end,target_start,target_end,identity,cigar</token>
        <token name="@HIT_COLUMNS@">pattern,target,strand,distance,target_start,target_end,matched,cigar</token>
    </macros>
    <edam_topics>
        <edam_topic>topic_0080</edam_topic>
    </edam_topics>
    <edam_operations>
        <edam_operation>operation_0491</edam_operation>
        <edam_operation>operation_0289</edam_operation>
        <edam_operation>operation_0239</edam_operation>
    </edam_operations>
    <requirements>
        <requirement type="package" version="17">openjdk</requirement>
    </requirements>
    <stdio>
        <regex match="Java heap of" source="stderr" level="fatal_oom" description="The job needs more memory"/>
    </stdio>
    <version_command><![CDATA[
java -jar "$(ls '$__tool_directory__/bitwave.jar' '$__tool_directory__/target/bitwave.jar' 2>/dev/null | head -n 1)" --version
    ]]></version_command>
    <command detect_errors="exit_code"><![CDATA[
## The jar is beside this file in a release, and under target/ in a built checkout.
jar='$__tool_directory__/bitwave.jar' &&
if [ ! -f "\$jar" ] && [ -d '$__tool_directory__/target' ]; then jar='$__tool_directory__/target/bitwave.jar'; fi &&
## A quarter of the memory is left for the JVM itself and for an OpenCL driver.
java -XX:ActiveProcessorCount="\${GALAXY_SLOTS:-1}" \${GALAXY_MEMORY_MB:+-Xmx\$((GALAXY_MEMORY_MB * 3 / 4))m}
    -jar "\$jar" run '$job_file' --threads "\${GALAXY_SLOTS:-1}"
    ]]></command>
    <configfiles>
        <configfile name="typed_patterns"><![CDATA[#if str($task.command) == 'search' and str($task.wanted.source) == 'typed'
$task.wanted.typed
#end if
]]></configfile>
        <configfile name="job_file"><![CDATA[#import json
#set $kind = str($task.command)
#set $words = {'command': $kind, 'output': $results, 'alphabet': $task.advanced.alphabet, 'device': $task.advanced.device}
#set $numbers = {}
#set $flags = {}
#set $targets = None
#if $report
    #set $words['report'] = $page
#end if
#if $kind != 'parse'
    #silent $words.update({'format': $task.format, 'algorithm': $task.advanced.algorithm})
    #if str($task.strand) != 'usual'
        #set $words['strand'] = $task.strand
    #end if
#end if

#if $kind in ('align', 'distance')
    #silent $words.update({'query': $task.query, 'pairing': $task.pairs.pairing})
    #set $numbers['top'] = $task.top
    #set $flags['cigar'] = $task.cigar
    #if str($task.pairs.pairing) == 'cross'
        #set $targets = $task.pairs.reference
    #elif str($task.pairs.pairing) == 'zip'
        #set $words['target'] = $task.pairs.target
    #end if
#end if

#if $kind == 'align'
    #set $words['mode'] = $task.mode
    #silent $numbers.update({'minScore': $task.min_score, 'gapOpen': $task.advanced.gap_open, 'gapExtend': $task.advanced.gap_extend})
    #if str($task.advanced.scoring.source) == 'simple'
        #silent $numbers.update({'match': $task.advanced.scoring.match, 'mismatch': $task.advanced.scoring.mismatch})
    #elif str($task.advanced.scoring.source) != 'usual'
        #set $words['matrix'] = $task.advanced.scoring.matrix
    #end if
#elif $kind == 'distance'
    #set $words['metric'] = $task.count.metric
    #set $numbers['maxDistance'] = $task.max_distance
    #if str($task.count.metric) == 'edit'
        #set $words['mode'] = $task.count.mode
    #end if
#elif $kind == 'search'
    #silent $words.update({'errors': $task.errors, 'hits': $task.advanced.hits})
    #set $words['patterns'] = $typed_patterns if str($task.wanted.source) == 'typed' else $task.wanted.patterns
    #set $numbers['maxErrors'] = $task.max_errors
    #set $targets = $task.reference
    #if str($task.crispr.required) == 'yes'
        #set $words['pam'] = $task.crispr.pam
    #end if
#else
    #silent $words.update({'grammar': $task.grammar, 'target': $task.target})
#end if

#if $targets is not None
    #set $words['target'] = $targets.target.fields.path if str($targets.source) == 'cached' else $targets.target
#end if

#set $settings = {}
#for $key, $value in $words.items()
    #set $settings[$key] = str($value)
#end for
#for $key, $value in $numbers.items()
    #if str($value) not in ('', 'None')
        #set $settings[$key] = int(str($value))
    #end if
#end for
#for $key, $value in $flags.items()
    #set $settings[$key] = str($value) == 'true'
#end for
${json.dumps($settings, indent=2)}
]]></configfile>
    </configfiles>
    <inputs>
        <conditional name="task">
            <param name="command" type="select" label="What do you want to do?">
                <option value="align" selected="true">Align sequences and score them</option>
                <option value="distance">Count the differences between sequences</option>
                <option value="search">Find primers, guides or motifs in sequences</option>
                <option value="parse">Test which sequences fit a grammar</option>
            </param>
            <when value="align">
                <param argument="--query" type="data" format="@SEQUENCES@" label="Query sequences"/>
                <conditional name="pairs">
                    <param argument="--pairing" type="select" label="Compare">
                        <option value="cross" selected="true">Every query with every target</option>
                        <option value="zip">The first query with the first target, the second with the second, and so on</option>
                        <option value="self">The queries with each other</option>
                    </param>
                    <when value="cross">
                        <conditional name="reference">
                            <param name="source" type="select" label="Take the targets from">
                                <option value="history" selected="true">A dataset in my history</option>
                                <option value="cached">A genome on this server</option>
                            </param>
                            <when value="history">
                                <param argument="--target" type="data" format="@SEQUENCES@" label="Target sequences"/>
                            </when>
                            <when value="cached">
                                <param argument="--target" type="select" label="Genome">
                                    <options from_data_table="all_fasta">
                                        <filter type="sort_by" column="2"/>
                                        <validator type="no_options" message="This server has no genomes; use a dataset from your history"/>
                                    </options>
                                </param>
                            </when>
                        </conditional>
                    </when>
                    <when value="zip">
                        <param argument="--target" type="data" format="@SEQUENCES@" label="Target sequences"
                               help="There must be as many as there are queries."/>
                    </when>
                    <when value="self"/>
                </conditional>
                <param argument="--mode" type="select" label="Align">
                    <option value="local" selected="true">The best matching parts (local)</option>
                    <option value="global">Both sequences from end to end (global)</option>
                    <option value="infix">The whole query, anywhere in the target</option>
                    <option value="overlap">Overlapping ends, with overhangs free</option>
                </param>
                <param argument="--strand" type="select" label="Strands of each query">
                    <option value="forward" selected="true">As given</option>
                    <option value="both">Both, keeping the better (DNA only)</option>
                </param>
                <param argument="--top" type="integer" optional="true" min="1" label="Keep only this many best targets for each query"
                       help="Leave it empty to keep all."/>
                <param argument="--min-score" type="integer" optional="true" label="Leave out pairs that score less than"
                       help="With the usual DNA scores, each matching base adds 2."/>
                <param argument="--format" type="select" label="Output format">
                    <option value="tsv" selected="true">Table</option>
                    <option value="pretty">Alignments drawn as text</option>
                    <option value="sam">SAM (DNA only)</option>
                    <option value="paf">PAF</option>
                    <option value="bed">BED</option>
                </param>
                <param argument="--cigar" type="boolean" truevalue="true" falsevalue="false" checked="false" label="Add each alignment to the table"
                       help="Adds its positions, identity and CIGAR. The other formats always have it."/>
                <section name="advanced" title="Advanced" expanded="false">
                    <conditional name="scoring">
                        <param name="source" type="select" label="Score letters by">
                            <option value="usual" selected="true">The usual: +2 and -3 for DNA, BLOSUM62 for protein</option>
                            <option value="simple">A match score and a mismatch penalty</option>
                            <option value="built_in">A standard matrix</option>
                            <option value="history">A matrix from my history</option>
                        </param>
                        <when value="usual"/>
                        <when value="simple">
                            <param argument="--match" type="integer" value="2" min="0" max="100000" label="Score for a match"
                                   help="It may be 0, except in local alignment."/>
                            <param argument="--mismatch" type="integer" value="3" min="0" max="100000" label="Penalty for a mismatch"
                                   help="A positive number."/>
                        </when>
                        <when value="built_in">
                            <param argument="--matrix" type="select" label="Matrix">
                                <option value="BLOSUM62" selected="true">BLOSUM62</option>
                                <option value="BLOSUM45">BLOSUM45</option>
                                <option value="BLOSUM50">BLOSUM50</option>
                                <option value="BLOSUM80">BLOSUM80</option>
                                <option value="BLOSUM90">BLOSUM90</option>
                                <option value="PAM30">PAM30</option>
                                <option value="PAM70">PAM70</option>
                                <option value="PAM250">PAM250</option>
                                <option value="EDNAFULL">EDNAFULL</option>
                            </param>
                        </when>
                        <when value="history">
                            <param argument="--matrix" type="data" format="txt" label="Matrix"
                                   help="In NCBI's format."/>
                        </when>
                    </conditional>
                    <param argument="--gap-open" type="integer" optional="true" min="0" max="100000" label="Penalty for having a gap"
                           help="A gap of L letters costs this, plus L times the next. Empty means 5 for DNA and 11 for protein."/>
                    <param argument="--gap-extend" type="integer" optional="true" min="0" max="100000" label="Penalty for each letter of a gap"
                           help="Empty means 2 for DNA and 1 for protein."/>
                    <param argument="--alphabet" type="select" label="The letters are">
                        <option value="auto" selected="true">DNA, RNA or protein: tell from the data</option>
                        <option value="dna">DNA or RNA</option>
                        <option value="protein">Protein</option>
                        <option value="text">Plain text, one record a line</option>
                    </param>
                    <param argument="--algorithm" type="select" label="Algorithm"
                           help="@ALGORITHM_HELP@">
                        <option value="auto" selected="true">Choose the fastest</option>
                        <option value="bpbc">Bit-sliced Smith-Waterman (local, DNA)</option>
                        <option value="lanes">One pair in each vector lane</option>
                        <option value="wfa">Wavefronts (global)</option>
                    </param>
                    <param argument="--device" type="select" label="Run on"
                           help="@DEVICE_HELP@">
                        <option value="auto" selected="true">Whatever finishes soonest</option>
                        <option value="gpu">A GPU</option>
                        <option value="opencl">An OpenCL device of any kind</option>
                        <option value="jvm">The processor, without OpenCL</option>
                    </param>
                </section>
            </when>
            <when value="distance">
                <param argument="--query" type="data" format="@SEQUENCES@" label="Query sequences"/>
                <conditional name="pairs">
                    <param argument="--pairing" type="select" label="Compare">
                        <option value="cross" selected="true">Every query with every target</option>
                        <option value="zip">The first query with the first target, the second with the second, and so on</option>
                        <option value="self">The queries with each other</option>
                    </param>
                    <when value="cross">
                        <conditional name="reference">
                            <param name="source" type="select" label="Take the targets from">
                                <option value="history" selected="true">A dataset in my history</option>
                                <option value="cached">A genome on this server</option>
                            </param>
                            <when value="history">
                                <param argument="--target" type="data" format="@SEQUENCES@" label="Target sequences"/>
                            </when>
                            <when value="cached">
                                <param argument="--target" type="select" label="Genome">
                                    <options from_data_table="all_fasta">
                                        <filter type="sort_by" column="2"/>
                                        <validator type="no_options" message="This server has no genomes; use a dataset from your history"/>
                                    </options>
                                </param>
                            </when>
                        </conditional>
                    </when>
                    <when value="zip">
                        <param argument="--target" type="data" format="@SEQUENCES@" label="Target sequences"
                               help="There must be as many as there are queries."/>
                    </when>
                    <when value="self"/>
                </conditional>
                <conditional name="count">
                    <param argument="--metric" type="select" label="Count">
                        <option value="edit" selected="true">Substitutions, insertions and deletions (edit distance)</option>
                        <option value="hamming">Substitutions only, at equal lengths (Hamming distance)</option>
                        <option value="lcs">Letters outside the longest common subsequence</option>
                    </param>
                    <when value="edit">
                        <param argument="--mode" type="select" label="Compare the whole query with">
                            <option value="global" selected="true">The whole target</option>
                            <option value="prefix">The start of the target</option>
                            <option value="infix">The closest stretch of the target</option>
                        </param>
                    </when>
                    <when value="hamming"/>
                    <when value="lcs"/>
                </conditional>
                <param argument="--strand" type="select" label="Strands of each query">
                    <option value="forward" selected="true">As given</option>
                    <option value="both">Both, keeping the better (DNA only)</option>
                </param>
                <param argument="--top" type="integer" optional="true" min="1" label="Keep only this many best targets for each query"
                       help="Leave it empty to keep all."/>
                <param argument="--max-distance" type="integer" optional="true" min="0" label="Leave out pairs with more differences than"
                       help="A low limit also makes the job faster."/>
                <param argument="--format" type="select" label="Output format">
                    <option value="tsv" selected="true">Table</option>
                    <option value="pretty">Alignments drawn as text</option>
                    <option value="sam">SAM (DNA only)</option>
                    <option value="paf">PAF</option>
                    <option value="bed">BED</option>
                </param>
                <param argument="--cigar" type="boolean" truevalue="true" falsevalue="false" checked="false" label="Add each alignment to the table"
                       help="Adds its positions, identity and CIGAR. The other formats always have it."/>
                <section name="advanced" title="Advanced" expanded="false">
                    <param argument="--alphabet" type="select" label="The letters are">
                        <option value="auto" selected="true">DNA, RNA or protein: tell from the data</option>
                        <option value="dna">DNA or RNA</option>
                        <option value="protein">Protein</option>
                        <option value="text">Plain text, one record a line</option>
                    </param>
                    <param argument="--algorithm" type="select" label="Algorithm"
                           help="@ALGORITHM_HELP@">
                        <option value="auto" selected="true">Choose the fastest</option>
                        <option value="myers">Myers bit vectors</option>
                        <option value="myers-cooperative">Myers bit vectors, shared among threads</option>
                        <option value="wfa">Wavefronts</option>
                        <option value="wfa-diamond">Wavefronts in diamond tiles</option>
                        <option value="bit-lcs">Bit-parallel longest common subsequence</option>
                    </param>
                    <param argument="--device" type="select" label="Run on"
                           help="@DEVICE_HELP@">
                        <option value="auto" selected="true">Whatever finishes soonest</option>
                        <option value="gpu">A GPU</option>
                        <option value="opencl">An OpenCL device of any kind</option>
                        <option value="jvm">The processor, without OpenCL</option>
                    </param>
                </section>
            </when>
            <when value="search">
                <conditional name="wanted">
                    <param name="source" type="select" label="Patterns">
                        <option value="typed" selected="true">Type or paste them</option>
                        <option value="history">Take them from a dataset</option>
                    </param>
                    <when value="typed">
                        <param name="typed" type="text" area="true" optional="false" label="Patterns to find"
                               help="One a line, or a name, a comma and a pattern on each line, or FASTA. IUPAC codes such as R and N are allowed.">
                            <!-- Safe as it is: this text goes only into a file of its own, never into the command. -->
                            <sanitizer sanitize="false"/>
                            <validator type="empty_field" message="Give at least one pattern"/>
                        </param>
                    </when>
                    <when value="history">
                        <param argument="--patterns" type="data" format="@SEQUENCES@,tabular,csv" label="Patterns to find"
                               help="FASTA, FASTQ, one pattern a line, or a table of names and sequences."/>
                    </when>
                </conditional>
                <conditional name="reference">
                    <param name="source" type="select" label="Take the targets from">
                        <option value="history" selected="true">A dataset in my history</option>
                        <option value="cached">A genome on this server</option>
                    </param>
                    <when value="history">
                        <param argument="--target" type="data" format="@SEQUENCES@" label="Sequences to search"/>
                    </when>
                    <when value="cached">
                        <param argument="--target" type="select" label="Genome">
                            <options from_data_table="all_fasta">
                                <filter type="sort_by" column="2"/>
                                <validator type="no_options" message="This server has no genomes; use a dataset from your history"/>
                            </options>
                        </param>
                    </when>
                </conditional>
                <param argument="--max-errors" type="integer" value="0" min="0" label="Errors allowed in a hit"
                       help="Fewer than the shortest pattern has letters."/>
                <param argument="--errors" type="select" label="Kinds of error">
                    <option value="edits" selected="true">Mismatches, insertions and deletions</option>
                    <option value="mismatches">Mismatches only</option>
                </param>
                <param argument="--strand" type="select" label="Strands">
                    <option value="usual" selected="true">Both for DNA, otherwise forward</option>
                    <option value="forward">Forward only</option>
                    <option value="both">Both</option>
                </param>
                <conditional name="crispr">
                    <param name="required" type="select" label="Require a PAM after each hit">
                        <option value="no" selected="true">No</option>
                        <option value="yes">Yes, the patterns are CRISPR guides</option>
                    </param>
                    <when value="no"/>
                    <when value="yes">
                        <param argument="--pam" type="text" optional="false" label="PAM"
                               help="It must follow the pattern's 3' end without error. For SpCas9 it is NGG.">
                            <validator type="regex" message="Use IUPAC letters, such as NGG">^[ACGTURYSWKMBDHVNacgturyswkmbdhvn]+$</validator>
                        </param>
                    </when>
                </conditional>
                <param argument="--format" type="select" label="Output format">
                    <option value="tsv" selected="true">Table</option>
                    <option value="pretty">Alignments drawn as text</option>
                    <option value="sam">SAM (DNA only)</option>
                    <option value="paf">PAF</option>
                    <option value="bed">BED</option>
                </param>
                <section name="advanced" title="Advanced" expanded="false">
                    <param argument="--hits" type="select" label="With insertions and deletions, give a row for">
                        <option value="best" selected="true">Each occurrence</option>
                        <option value="all">Every position where a hit can end</option>
                    </param>
                    <param argument="--alphabet" type="select" label="The letters are">
                        <option value="auto" selected="true">DNA, RNA or protein: tell from the data</option>
                        <option value="dna">DNA or RNA</option>
                        <option value="protein">Protein</option>
                        <option value="text">Plain text, one record a line</option>
                    </param>
                    <param argument="--algorithm" type="select" label="Algorithm"
                           help="@ALGORITHM_HELP@">
                        <option value="auto" selected="true">Choose the fastest</option>
                        <option value="shift-or">Shift-or</option>
                        <option value="scan">Inclusive scan</option>
                        <option value="myers">Myers bit vectors</option>
                        <option value="x-matrix">Whole rows at once (X matrix)</option>
                        <option value="antidiagonal">Anti-diagonals</option>
                        <option value="rabin-karp">Rabin-Karp</option>
                        <option value="q-gram">Exact q-gram filter</option>
                    </param>
                    <param argument="--device" type="select" label="Run on"
                           help="@DEVICE_HELP@">
                        <option value="auto" selected="true">Whatever finishes soonest</option>
                        <option value="gpu">A GPU</option>
                        <option value="opencl">An OpenCL device of any kind</option>
                        <option value="jvm">The processor, without OpenCL</option>
                    </param>
                </section>
            </when>
            <when value="parse">
                <param argument="--grammar" type="data" format="txt" label="Grammar"
                       help="Rules such as S -&gt; 'a' S 'u' | 'c', in NLTK's text form. See the help below."/>
                <param argument="--target" type="data" format="@SEQUENCES@" label="Sequences to test"/>
                <section name="advanced" title="Advanced" expanded="false">
                    <param argument="--alphabet" type="select" label="The letters are">
                        <option value="auto" selected="true">DNA, RNA or protein: tell from the data</option>
                        <option value="dna">DNA or RNA</option>
                        <option value="protein">Protein</option>
                        <option value="text">Plain text, one record a line</option>
                    </param>
                    <param argument="--device" type="select" label="Run on"
                           help="@DEVICE_HELP@">
                        <option value="auto" selected="true">Whatever finishes soonest</option>
                        <option value="gpu">A GPU</option>
                        <option value="opencl">An OpenCL device of any kind</option>
                        <option value="jvm">The processor, without OpenCL</option>
                    </param>
                </section>
            </when>
        </conditional>
        <param argument="--report" type="boolean" truevalue="true" falsevalue="false" checked="false" label="Also make a report"
               help="A web page with charts and the best alignments."/>
    </inputs>
    <outputs>
        <data name="results" format="tabular" label="${tool.name} ${task.command} on ${on_string}">
            <change_format>
                <when input="task.format" value="pretty" format="txt"/>
                <when input="task.format" value="sam" format="sam"/>
                <when input="task.format" value="paf" format="paf"/>
                <when input="task.format" value="bed" format="bed"/>
            </change_format>
            <actions>
                <conditional name="task.command">
                    <when value="align">
                        <conditional name="task.format">
                            <when value="tsv">
                                <conditional name="task.cigar">
                                    <when value="False">
                                        <action type="metadata" name="column_names" default="@SCORE_COLUMNS@"/>
                                    </when>
                                    <when value="True">
                                        <action type="metadata" name="column_names" default="@SCORE_COLUMNS@,@CIGAR_COLUMNS@"/>
                                    </when>
                                </conditional>
                            </when>
                        </conditional>
                    </when>
                    <when value="distance">
                        <conditional name="task.format">
                            <when value="tsv">
                                <conditional name="task.cigar">
                                    <when value="False">
                                        <action type="metadata" name="column_names" default="@DISTANCE_COLUMNS@"/>
                                    </when>
                                    <when value="True">
                                        <action type="metadata" name="column_names" default="@DISTANCE_COLUMNS@,@CIGAR_COLUMNS@"/>
                                    </when>
                                </conditional>
                                <conditional name="task.count.metric">
                                    <when value="lcs">
                                        <conditional name="task.cigar">
                                            <when value="False">
                                                <action type="metadata" name="column_names" default="@DISTANCE_COLUMNS@,lcs_length"/>
                                            </when>
                                            <when value="True">
                                                <action type="metadata" name="column_names" default="@DISTANCE_COLUMNS@,@CIGAR_COLUMNS@,lcs_length,lcs"/>
                                            </when>
                                        </conditional>
                                    </when>
                                </conditional>
                            </when>
                        </conditional>
                    </when>
                    <when value="search">
                        <conditional name="task.format">
                            <when value="tsv">
                                <conditional name="task.crispr.required">
                                    <when value="no">
                                        <action type="metadata" name="column_names" default="@HIT_COLUMNS@"/>
                                    </when>
                                    <when value="yes">
                                        <action type="metadata" name="column_names" default="@HIT_COLUMNS@,pam"/>
                                    </when>
                                </conditional>
                            </when>
                        </conditional>
                    </when>
                    <when value="parse">
                        <action type="metadata" name="column_names" default="target,accepted"/>
                    </when>
                </conditional>
            </actions>
        </data>
        <data name="page" format="html" label="${tool.name} ${task.command} on ${on_string}: report">
            <filter>report</filter>
        </data>
    </outputs>
    <tests>
        <!-- Reads on either strand, with a report -->
        <test expect_num_outputs="2">
            <conditional name="task">
                <param name="command" value="align"/>
                <param name="query" value="galaxy/reads.fq.gz" ftype="fastqsanger.gz"/>
                <conditional name="pairs">
                    <param name="pairing" value="cross"/>
                    <conditional name="reference">
                        <param name="source" value="history"/>
                        <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                    </conditional>
                </conditional>
                <param name="strand" value="both"/>
                <param name="top" value="1"/>
                <param name="cigar" value="true"/>
            </conditional>
            <param name="report" value="true"/>
            <output name="results" ftype="tabular">
                <metadata name="column_names" value="@SCORE_COLUMNS@,@CIGAR_COLUMNS@"/>
                <assert_contents>
                    <has_n_lines n="3"/>
                    <has_line line="read1&#9;geneA&#9;+&#9;40&#9;20&#9;30&#9;0&#9;20&#9;4&#9;24&#9;1.0000&#9;20="/>
                    <has_line line="read2&#9;geneB&#9;-&#9;40&#9;20&#9;30&#9;0&#9;20&#9;5&#9;25&#9;1.0000&#9;20="/>
                </assert_contents>
            </output>
            <output name="page" ftype="html">
                <assert_contents>
                    <has_text text="read2 vs geneB"/>
                </assert_contents>
            </output>
        </test>
        <!-- A genome from the server, as SAM -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="align"/>
                <param name="query" value="galaxy/reads.fq.gz" ftype="fastqsanger.gz"/>
                <conditional name="pairs">
                    <param name="pairing" value="cross"/>
                    <conditional name="reference">
                        <param name="source" value="cached"/>
                        <param name="target" value="genes"/>
                    </conditional>
                </conditional>
                <param name="min_score" value="30"/>
                <param name="format" value="sam"/>
            </conditional>
            <output name="results" ftype="sam">
                <assert_contents>
                    <has_line line="@SQ&#9;SN:geneA&#9;LN:30"/>
                    <has_text text="read1&#9;0&#9;geneA&#9;5&#9;255&#9;20="/>
                    <has_text text="read2&#9;4&#9;*"/>
                </assert_contents>
            </output>
        </test>
        <!-- Scores of your own, where 0 is not the same as empty -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="align"/>
                <param name="query" value="galaxy/variants.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="zip"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <param name="mode" value="global"/>
                <section name="advanced">
                    <conditional name="scoring">
                        <param name="source" value="simple"/>
                        <param name="match" value="0"/>
                        <param name="mismatch" value="4"/>
                    </conditional>
                    <param name="gap_open" value="0"/>
                    <param name="gap_extend" value="7"/>
                    <param name="algorithm" value="lanes"/>
                    <param name="device" value="jvm"/>
                </section>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="3"/>
                    <has_line line="variantA&#9;geneA&#9;+&#9;-4&#9;30&#9;30"/>
                    <has_line line="variantB&#9;geneB&#9;+&#9;-7&#9;29&#9;30"/>
                </assert_contents>
            </output>
        </test>
        <!-- Proteins with a standard matrix, drawn -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="align"/>
                <param name="query" value="galaxy/proteins.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="self"/>
                </conditional>
                <param name="format" value="pretty"/>
                <section name="advanced">
                    <conditional name="scoring">
                        <param name="source" value="built_in"/>
                        <param name="matrix" value="PAM250"/>
                    </conditional>
                </section>
            </conditional>
            <output name="results" ftype="txt">
                <assert_contents>
                    <has_text text="short vs long  strand +  score 41"/>
                    <has_text text="target 2 MKWVF 7"/>
                </assert_contents>
            </output>
        </test>
        <!-- A matrix from the history, as PAF -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="align"/>
                <param name="query" value="galaxy/variants.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="zip"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <param name="format" value="paf"/>
                <section name="advanced">
                    <conditional name="scoring">
                        <param name="source" value="history"/>
                        <param name="matrix" value="galaxy/matrix.txt" ftype="txt"/>
                    </conditional>
                </section>
            </conditional>
            <output name="results" ftype="paf">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_line line="variantA&#9;30&#9;0&#9;30&#9;+&#9;geneA&#9;30&#9;0&#9;30&#9;29&#9;30&#9;255&#9;NM:i:1&#9;AS:i:86&#9;cg:Z:15=1X14="/>
                </assert_contents>
            </output>
        </test>
        <!-- Edit distance within a limit -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="distance"/>
                <param name="query" value="galaxy/reads.fq.gz" ftype="fastqsanger.gz"/>
                <conditional name="pairs">
                    <param name="pairing" value="cross"/>
                    <conditional name="reference">
                        <param name="source" value="history"/>
                        <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                    </conditional>
                </conditional>
                <conditional name="count">
                    <param name="metric" value="edit"/>
                    <param name="mode" value="infix"/>
                </conditional>
                <param name="strand" value="both"/>
                <param name="max_distance" value="0"/>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="3"/>
                    <has_line line="read1&#9;geneA&#9;+&#9;0&#9;20&#9;30"/>
                    <has_line line="read2&#9;geneB&#9;-&#9;0&#9;20&#9;30"/>
                </assert_contents>
            </output>
        </test>
        <!-- Hamming distance among the queries -->
        <test expect_num_outputs="2">
            <conditional name="task">
                <param name="command" value="distance"/>
                <param name="query" value="galaxy/barcodes.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="self"/>
                </conditional>
                <conditional name="count">
                    <param name="metric" value="hamming"/>
                </conditional>
                <param name="cigar" value="true"/>
            </conditional>
            <param name="report" value="true"/>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_line line="bc1&#9;bc2&#9;+&#9;1&#9;8&#9;8&#9;0&#9;8&#9;0&#9;8&#9;0.8750&#9;7=1X"/>
                </assert_contents>
            </output>
            <output name="page" ftype="html">
                <assert_contents>
                    <has_text text="All against all"/>
                </assert_contents>
            </output>
        </test>
        <!-- The longest common subsequence -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="distance"/>
                <param name="query" value="galaxy/variants.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="zip"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <conditional name="count">
                    <param name="metric" value="lcs"/>
                </conditional>
                <param name="cigar" value="true"/>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_text text="1D17=&#9;29&#9;CCGTAGCTTTGAGTTCACGAGAATTCGTA"/>
                </assert_contents>
            </output>
        </test>
        <!-- Its length alone -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="distance"/>
                <param name="query" value="galaxy/variants.fa" ftype="fasta"/>
                <conditional name="pairs">
                    <param name="pairing" value="zip"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <conditional name="count">
                    <param name="metric" value="lcs"/>
                </conditional>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line line="variantA&#9;geneA&#9;+&#9;2&#9;30&#9;30&#9;29"/>
                </assert_contents>
            </output>
        </test>
        <!-- Typed guides with a PAM, in a genome from the server -->
        <test expect_num_outputs="2">
            <conditional name="task">
                <param name="command" value="search"/>
                <conditional name="wanted">
                    <param name="source" value="typed"/>
                    <param name="typed" value="near,GGCTTAACCGATAGA&#10;far,TTTTTTTTTTTTTTT"/>
                </conditional>
                <conditional name="reference">
                    <param name="source" value="cached"/>
                    <param name="target" value="genes"/>
                </conditional>
                <param name="max_errors" value="1"/>
                <param name="errors" value="mismatches"/>
                <conditional name="crispr">
                    <param name="required" value="yes"/>
                    <param name="pam" value="NGG"/>
                </conditional>
            </conditional>
            <param name="report" value="true"/>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_line line="near&#9;geneA&#9;+&#9;1&#9;7&#9;22&#9;GGCTTAACCGATAGC&#9;14=1X&#9;TGG"/>
                </assert_contents>
            </output>
            <output name="page" ftype="html">
                <assert_contents>
                    <has_text text="Hits per pattern"/>
                </assert_contents>
            </output>
        </test>
        <!-- Patterns from a table, as BED -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="search"/>
                <conditional name="wanted">
                    <param name="source" value="history"/>
                    <param name="patterns" value="galaxy/sites.csv" ftype="csv"/>
                </conditional>
                <conditional name="reference">
                    <param name="source" value="history"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <param name="strand" value="forward"/>
                <param name="format" value="bed"/>
                <section name="advanced">
                    <param name="hits" value="all"/>
                </section>
            </conditional>
            <output name="results" ftype="bed">
                <assert_contents>
                    <has_n_lines n="1"/>
                    <has_line line="geneB&#9;21&#9;27&#9;EcoRI&#9;0&#9;+"/>
                </assert_contents>
            </output>
        </test>
        <!-- Typed text reaches neither a shell nor the template engine -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="search"/>
                <conditional name="wanted">
                    <param name="source" value="typed"/>
                    <param name="typed" value="it's &quot;$(touch injected)&quot; `id`; #end if [a|b] \ é"/>
                </conditional>
                <conditional name="reference">
                    <param name="source" value="history"/>
                    <param name="target" value="galaxy/notes.txt" ftype="txt"/>
                </conditional>
                <section name="advanced">
                    <param name="alphabet" value="text"/>
                </section>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_text text="&#9;it's &quot;$(touch injected)&quot; `id`; #end if [a|b] \ é&#9;"/>
                </assert_contents>
            </output>
        </test>
        <!-- A grammar -->
        <test expect_num_outputs="1">
            <conditional name="task">
                <param name="command" value="parse"/>
                <param name="grammar" value="hairpin.cfg" ftype="txt"/>
                <param name="target" value="hairpins.fa" ftype="fasta"/>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line line="gnra_tetraloop&#9;true"/>
                    <has_line line="no_stem&#9;false"/>
                </assert_contents>
            </output>
        </test>
        <!-- As many errors as letters would match everywhere -->
        <test expect_failure="true" expect_exit_code="2">
            <conditional name="task">
                <param name="command" value="search"/>
                <conditional name="wanted">
                    <param name="source" value="typed"/>
                    <param name="typed" value="ACGT"/>
                </conditional>
                <conditional name="reference">
                    <param name="source" value="history"/>
                    <param name="target" value="galaxy/genes.fa" ftype="fasta"/>
                </conditional>
                <param name="max_errors" value="4"/>
            </conditional>
            <assert_stderr>
                <has_text text="max-errors"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

bitwave compares many DNA, RNA or protein sequences. It takes no short cuts: it finds the best alignment of every pair,
and every hit within the errors that you allow. To map millions of reads to a large genome, use a read mapper instead.

======================================================= ==================================================
To                                                      Choose
======================================================= ==================================================
Find which gene or protein each sequence is most like   Align, keeping 1 best target
Check that barcodes are far enough apart                Count the differences, the queries with each other
Find primers, adapters or restriction sites             Find, with 0 to 2 errors
List the off-target sites of CRISPR guides              Find, mismatches only, with a PAM
Pick out sequences that can fold into a hairpin         Test against a grammar
======================================================= ==================================================

**Input**

FASTA or FASTQ, compressed or not. Case is ignored and U counts as T. A sequence's name is its header up to the first
space. Patterns can be typed one a line, or with names::

    EcoRI,GAATTC
    515F,GTGYCAGCMGCCGCGGTAA

A grammar has one rule a line, and the first rule describes the whole sequence. Quoted letters stand for themselves::

    Stem -> 'g' Stem 'c' | 'c' Stem 'g' | 'a' Stem 'u' | 'u' Stem 'a' | Loop
    Loop -> 'g' 'a' 'a' 'a'

**Output**

The table has one header line, and then a row for each pair, hit or tested sequence.

============================ ==============================================================================
Column                       Meaning
============================ ==============================================================================
strand                       ``-`` if the reverse complement of the query or pattern matched
score                        Higher is better
distance                     The number of differences; lower is better
query_start, target_start    Counted from 0 on the forward strand, as in BED
query_end, target_end        One past the last letter
identity                     Matching columns over all columns of the alignment
cigar                        ``=`` match, ``X`` mismatch, ``I`` only in the query, ``D`` only in the target
matched                      The letters of the hit, as the forward strand of the target has them
pam                          The PAM, as it reads on the strand of the hit
lcs_length, lcs              The longest common subsequence
accepted                     Whether the whole sequence fits the grammar
============================ ==============================================================================
    ]]></help>
    <citations>
        <citation type="doi">10.1016/0022-2836(82)90398-9</citation>
        <citation type="doi">10.1145/316542.316550</citation>
        <citation type="doi">10.1093/bioinformatics/btaa777</citation>
    </citations>
</tool>
