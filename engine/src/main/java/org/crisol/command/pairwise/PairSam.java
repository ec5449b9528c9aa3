package org.crisol.command.pairwise;

import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.crisol.plugin.Document;
import org.crisol.plugin.Reporter;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;

/** Writes SAM, with the first sequences as reads and the second as references. Each read's best pair is its primary. */
final class PairSam implements Document {
    private static final int LONGEST_NAME = 240;

    private final Iterator<AlignedPair> pairs;
    private final PairScoring scoring;
    private final List<String> reads;
    private final List<String> references;
    private final SAMFileHeader header = new SAMFileHeader();

    private PairSam(Iterator<AlignedPair> pairs, PairInput input, PairScoring scoring, Reporter reporter) {
        this.pairs = pairs;
        this.scoring = scoring;
        reads = RecordNames.of(input.firsts(), PairSam::legalName, "SAM", reporter);
        references = input.oneFile() ? reads : RecordNames.of(input.seconds(), PairSam::legalName, "SAM", reporter);
        for (int j = 0; j < references.size(); j++) {
            if (input.seconds().get(j).length() > 0) {
                header.addSequence(new SAMSequenceRecord(
                        references.get(j), input.seconds().get(j).length()));
            }
        }
        SAMProgramRecord program = new SAMProgramRecord("crisol");
        program.setProgramName("crisol");
        header.addProgramRecord(program);
    }

    static Document of(Iterator<AlignedPair> pairs, PairInput input, PairScoring scoring, Reporter reporter) {
        return new PairSam(pairs, input, scoring, reporter);
    }

    /** Keeps what the format allows in both a read's name and a reference's. */
    private static String legalName(String id) {
        String name = id.replaceAll("^[*=]|[^0-9A-Za-z!#$%&*+./:;=?^_|~-]", "_");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        StringWriter head = new StringWriter();
        new SAMTextHeaderCodec().encode(head, header);
        out.write(head.toString());
        List<AlignedPair> ofOneRead = new ArrayList<>();
        while (pairs.hasNext()) {
            AlignedPair pair = pairs.next();
            if (!ofOneRead.isEmpty() && ofOneRead.get(0).firstIndex() != pair.firstIndex()) {
                writeRead(out, ofOneRead);
                ofOneRead.clear();
            }
            ofOneRead.add(pair);
        }
        writeRead(out, ofOneRead);
    }

    /** A pair with no two residues aligned has no line; a read with no other gets one that says it is unmapped. */
    private void writeRead(Writer out, List<AlignedPair> ofOneRead) throws IOException {
        List<AlignedPair> mapped = ofOneRead.stream()
                .filter(pair -> pair.scored().runs().stream().anyMatch(run -> run.step() == PairAlignment.Step.PAIR))
                .sorted(Comparator.comparingLong(pair -> -pair.scored().score()))
                .toList();
        if (mapped.isEmpty()) {
            SAMRecord record = read(ofOneRead.get(0));
            record.setReadUnmappedFlag(true);
            out.write(record.getSAMString());
        }
        for (int rank = 0; rank < mapped.size(); rank++) {
            SAMRecord record = placed(mapped.get(rank));
            record.setSecondaryAlignment(rank > 0);
            out.write(record.getSAMString());
        }
    }

    private SAMRecord read(AlignedPair pair) {
        SAMRecord record = new SAMRecord(header);
        record.setReadName(reads.get(pair.firstIndex()));
        record.setReadNegativeStrandFlag(pair.reverse());
        byte[] bases = scoring.encode(pair.first());
        for (int i = 0; i < bases.length; i++) {
            bases[i] = (byte)
                    (bases[i] <= Alphabet.DNA.unknown()
                            ? Alphabet.DNA.letter(bases[i])
                            : Character.toUpperCase(pair.first().residue(i)));
        }
        record.setReadBases(bases);
        return record;
    }

    private SAMRecord placed(AlignedPair pair) {
        PairAlignment alignment = pair.scored();
        SAMRecord record = read(pair);
        record.setReferenceName(references.get(pair.secondIndex()));
        record.setAlignmentStart(alignment.startB() + 1);
        record.setMappingQuality(SAMRecord.UNKNOWN_MAPPING_QUALITY);
        record.setCigar(cigar(alignment, pair.first().length()));
        int identities = alignment.identities(scoring.encode(pair.first()), scoring.encode(pair.second()));
        record.setAttribute("NM", alignment.columns() - identities);
        BigDecimal score = scoring.points(alignment.score());
        record.setAttribute("AS", score.setScale(0, RoundingMode.HALF_UP).intValue());
        if (scoring.scale() > 1) {
            record.setAttribute("ZS", score.toPlainString());
        }
        return record;
    }

    private static Cigar cigar(PairAlignment alignment, int readLength) {
        List<CigarElement> elements = new ArrayList<>();
        elements.add(new CigarElement(alignment.startA(), CigarOperator.S));
        for (PairAlignment.Run run : alignment.runs()) {
            CigarOperator operator =
                    switch (run.step()) {
                        case PAIR -> CigarOperator.M;
                        case ONLY_A -> CigarOperator.I;
                        case ONLY_B -> CigarOperator.D;
                    };
            elements.add(new CigarElement(run.length(), operator));
        }
        elements.add(new CigarElement(readLength - alignment.endA(), CigarOperator.S));
        elements.removeIf(element -> element.getLength() == 0);
        return new Cigar(elements);
    }
}
