<!-- Written by 'crisol galaxy-tools' from the tools' declarations. Do not edit. -->
<tool id="crisol_align" name="Crisol: Align" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>align protein, DNA or RNA sequences</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="edam_topics"/>
    <edam_operations>
        <edam_operation>operation_0492</edam_operation>
    </edam_operations>
    <expand macro="requirements"/>
    <expand macro="stdio"/>
    <expand macro="version_command"/>
    <command><![CDATA[
@CRISOL@ align
'$input'
#if str($format) != 'fasta'
    --format='$format'
#end if
#if str($advanced.seed) != '1'
    --seed='$advanced.seed'
#end if
#if str($advanced.alphabet) != 'auto'
    --alphabet='$advanced.alphabet'
#end if
--input-names '$input_names'
@THREADS@
--output output.dat
#if $extra_outputs and 'tree_out' in $extra_outputs
    --tree-out tree_out.dat
#end if
    ]]></command>
    <configfiles>
        <configfile name="input_names"><![CDATA[
#set $datasets = []
#silent $datasets.append($input)
@NAMES_OF_DATASETS@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="input" type="data" format="@SEQUENCE_FORMATS@" label="Sequences" help="Protein, DNA or RNA. Gaps are dropped first."/>
        <expand macro="format"/>
        <param name="extra_outputs" type="select" multiple="true" optional="true" display="checkboxes" label="Also write">
            <option value="tree_out">Guide tree</option>
        </param>
        <section name="advanced" title="Advanced settings" expanded="false">
            <expand macro="seed"/>
            <expand macro="alphabet"/>
        </section>
    </inputs>
    <outputs>
        <data name="output" format="fasta" from_work_dir="output.dat" label="${tool.name} on #if 'collection' in $on_string then $on_string else $input.unsanitized.name#">
            <expand macro="alignment_datatype"/>
        </data>
        <data name="tree_out" format="newick" from_work_dir="tree_out.dat" label="${tool.name} on #if 'collection' in $on_string then $on_string else $input.unsanitized.name#: Guide tree">
            <filter>extra_outputs and 'tree_out' in extra_outputs</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="input" value="globins.fasta"/>
            <param name="extra_outputs" value="tree_out"/>
            <output name="output" ftype="fasta">
                <assert_contents>
                    <has_text_matching expression="(?m)^&gt;HBB_HUMAN haemoglobin beta\n-*VHLTPEEKSAVTALWGKV-*N-*VDEVGGEALGRLLVVYPWT"/>
                </assert_contents>
            </output>
            <output name="tree_out" ftype="newick">
                <assert_contents>
                    <has_text_matching expression="(?m)\(HBA_HUMAN:[0-9.]+,HBA_HORSE:[0-9.]+\)"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Makes a multiple alignment. Start here: the default settings suit most families.

Rows keep their order, whole headers and letters; only gaps are added.

**Inputs**

- *Sequences*. Protein, DNA or RNA. Gaps are dropped first.

@FORMATS_HELP@

**Outputs**

- *Alignment*.

- *Guide tree* (optional). The order in which the sequences were joined. It is not a phylogeny.

On a command line, this tool is ``crisol align``.
    ]]></help>
    <expand macro="citations"/>
</tool>
