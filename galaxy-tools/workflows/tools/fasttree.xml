<tool id="test_fasttree" name="FastTree" version="1" profile="25.0">
    <description>from this machine's PATH, for testing workflows</description>
    <command detect_errors="exit_code"><![CDATA[
FastTree -quiet '$input' > '$output'
    ]]></command>
    <inputs>
        <param name="input" type="data" format="fasta" label="Protein alignment"/>
    </inputs>
    <outputs>
        <data name="output" format="newick"/>
    </outputs>
    <help>A stand-in for the FastTree tool of the Tool Shed.</help>
</tool>
