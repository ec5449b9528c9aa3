package org.crisol.plugin;

import java.util.List;
import java.util.Optional;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.SubstitutionMatrix;

/** The pair of parameters by which any tool offers a substitution matrix. Declare both, then call {@link #of}. */
public final class MatrixChoice {
    private static final String AUTO = "auto";

    public static final Parameter<String> MATRIX = Parameter.choice(
                    "matrix",
                    "Substitution matrix",
                    List.of(
                            choice(AUTO, "BLOSUM62 for protein, NUC.4.4 for DNA and RNA"),
                            choice("blosum45", "BLOSUM45, for distant proteins"),
                            choice("blosum62", "BLOSUM62, for most proteins"),
                            choice("blosum80", "BLOSUM80, for close proteins"),
                            choice("pam120", "PAM120, for close proteins"),
                            choice("pam250", "PAM250, for distant proteins"),
                            choice("gonnet92", "Gonnet 1992, for distant proteins"),
                            choice("nuc44", "NUC.4.4, for DNA and RNA: match 5, mismatch -4")))
            .byDefault(AUTO);

    public static final Parameter<SubstitutionMatrix> FILE = Parameter.of(
                    "matrix-file",
                    "Your own substitution matrix",
                    new ValueType.FileContent<>(DataKind.TEXT, text -> SubstitutionMatrix.parse("custom", text)))
            .help("A file in NCBI format, used in place of a built-in matrix.");

    private MatrixChoice() {}

    /**
     * The matrix that the arguments name.
     *
     * @throws BadInputException if they name two, or one for the other kind of residue
     */
    public static SubstitutionMatrix of(Arguments arguments, Alphabet alphabet) {
        String id = arguments.get(MATRIX);
        Optional<SubstitutionMatrix> own = arguments.find(FILE);
        if (own.isPresent() && !id.equals(AUTO)) {
            throw new BadInputException("give --matrix " + id + " or --matrix-file, not both");
        }
        SubstitutionMatrix matrix = own.orElseGet(
                () -> id.equals(AUTO) ? SubstitutionMatrix.usualFor(alphabet) : SubstitutionMatrix.builtIn(id));
        if (!matrix.suits(alphabet)) {
            throw new BadInputException((own.isPresent() ? "--matrix-file" : "--matrix " + id) + " is for "
                    + (alphabet.isNucleotide() ? "protein" : "DNA and RNA") + ", but the sequences were read as "
                    + alphabet.id() + "; choose another matrix, or set --alphabet");
        }
        return matrix;
    }

    private static Choice<String> choice(String id, String label) {
        return new Choice<>(id, label, id);
    }
}
