<tool id="test_mafft" name="MAFFT" version="1" profile="25.0">
    <description>from this machine's PATH, for testing workflows</description>
    <command detect_errors="exit_code"><![CDATA[
mafft --quiet --auto '$input' > '$output'
    ]]></command>
    <inputs>
        <param name="input" type="data" format="fasta" label="Sequences"/>
    </inputs>
    <outputs>
        <data name="output" format="fasta"/>
    </outputs>
    <help>A stand-in for the MAFFT tool of the Tool Shed.</help>
</tool>
