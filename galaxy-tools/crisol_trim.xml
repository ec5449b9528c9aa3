<!-- Written by 'crisol galaxy-tools' from the tools' declarations. Do not edit. -->
<tool id="crisol_trim" name="Crisol: Trim alignment" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>- drop an alignment's doubtful or gappy columns and sequences</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="edam_topics"/>
    <edam_operations>
        <edam_operation>operation_3081</edam_operation>
    </edam_operations>
    <expand macro="requirements"/>
    <expand macro="stdio"/>
    <expand macro="version_command"/>
    <command><![CDATA[
@CRISOL@ trim
'$alignment'
#if str($min_confidence) != ''
    --min-confidence='$min_confidence'
#end if
#if str($max_gaps) != ''
    --max-gaps='$max_gaps'
#end if
#if str($min_sequence_confidence) != ''
    --min-sequence-confidence='$min_sequence_confidence'
#end if
#if str($max_sequence_gaps) != ''
    --max-sequence-gaps='$max_sequence_gaps'
#end if
#if str($format) != 'fasta'
    --format='$format'
#end if
#if str($advanced.partners) != ''
    --partners='$advanced.partners'
#end if
#if str($advanced.alphabet) != 'auto'
    --alphabet='$advanced.alphabet'
#end if
--input-names '$input_names'
@THREADS@
--output output.dat
#if $extra_outputs and 'dropped' in $extra_outputs
    --dropped dropped.dat
#end if
    ]]></command>
    <configfiles>
        <configfile name="input_names"><![CDATA[
#set $datasets = []
#silent $datasets.append($alignment)
@NAMES_OF_DATASETS@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="alignment" type="data" format="@ALIGNMENT_FORMATS@" label="Alignment"/>
        <param argument="--min-confidence" type="float" value="" optional="true" min="0" max="1" label="Drop columns with a confidence below" help="If no limit at all is set, this one is 0.5."/>
        <param argument="--max-gaps" type="float" value="" optional="true" min="0" max="1" label="Drop columns with a share of gaps above"/>
        <param argument="--min-sequence-confidence" type="float" value="" optional="true" min="0" max="1" label="Drop sequences with a confidence below"/>
        <param argument="--max-sequence-gaps" type="float" value="" optional="true" min="0" max="1" label="Drop sequences with a share of gaps above" help="Measured over the columns that are kept."/>
        <expand macro="format"/>
        <param name="extra_outputs" type="select" multiple="true" optional="true" display="checkboxes" label="Also write">
            <option value="dropped">What was dropped, and why</option>
        </param>
        <section name="advanced" title="Advanced settings" expanded="false">
            <param argument="--partners" type="integer" value="" optional="true" min="2" max="1000" label="Most sequences to compare each one with" help="Unless told, all the others, or for a large input as many as keep it quick. More is slower and surer."/>
            <expand macro="alphabet"/>
        </section>
    </inputs>
    <outputs>
        <data name="output" format="fasta" from_work_dir="output.dat" label="${tool.name} on #if 'collection' in $on_string then $on_string else $alignment.unsanitized.name#">
            <expand macro="alignment_datatype"/>
        </data>
        <data name="dropped" format="tabular" from_work_dir="dropped.dat" label="${tool.name} on #if 'collection' in $on_string then $on_string else $alignment.unsanitized.name#: What was dropped, and why">
            <filter>extra_outputs and 'dropped' in extra_outputs</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="alignment" value="score-globins.fasta"/>
            <param name="min_confidence" value="0.7"/>
            <param name="extra_outputs" value="dropped"/>
            <output name="output" ftype="fasta">
                <assert_contents>
                    <has_text_matching expression="(?m)^&gt;LGB2_LUPLU"/>
                </assert_contents>
            </output>
            <output name="dropped" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="(?m)^column\t\d+\t-\tconfidence\t0\.[0-6]"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <param name="alignment" value="score-dna.fasta"/>
            <param name="max_gaps" value="0.5"/>
            <param name="extra_outputs" value="dropped"/>
            <output name="output" ftype="fasta">
                <assert_contents>
                    <has_text_matching expression="(?m)^ATACC-ATTACA$"/>
                </assert_contents>
            </output>
            <output name="dropped" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="(?m)^column\t7\t-\tgaps\t0\.7500$"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it before building a tree or a profile, so that misaligned regions do not count as evidence. It takes an alignment from any tool. Confidence is that of the consistency score: the expected share of a column's or a sequence's residue pairs that are right. A column is also marked down for a gap where a residue probably belongs.

It works in three steps, each on what the last one left:

- sequences below their least confidence;

- columns with too many gaps or too little confidence;

- sequences with too many gaps in the columns that are left.

Columns with no residue always go. Trimming takes no account of codons.

**Inputs**

- *Alignment*.

@FORMATS_HELP@

**Outputs**

- *Trimmed alignment*.

- *What was dropped, and why* (optional).

On a command line, this tool is ``crisol trim``.
    ]]></help>
    <expand macro="citations"/>
</tool>
