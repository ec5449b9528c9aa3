package org.crisol.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.LimitException;
import org.crisol.seq.Row;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;

/** Sequences evolved along a random tree, named s1, s2 and so on, with their true alignment. */
public final class SimulatedFamily {
    /** A residue's code and site while it evolves, and its letter afterwards. */
    private static final int BYTES_PER_RESIDUE = 6;

    /**
     * The size and spread of a family.
     *
     * @param sequences two or more
     * @param length of the common ancestor
     * @param divergence expected substitutions per site between two sequences, as a mean over all pairs
     * @param clockSpread the standard deviation of the logarithm of each branch's rate; 0 is a strict clock
     */
    public record Shape(int sequences, int length, double divergence, double clockSpread) {
        public Shape {
            if (sequences < 2 || length < 1 || !(divergence >= 0)) {
                throw new IllegalArgumentException(
                        "a family needs two sequences, a residue and a divergence from 0 up");
            }
        }
    }

    private final RandomTree tree;
    private final Sites sites;
    private final List<Lineage> leaves;
    private final SequenceSet sequences;

    private SimulatedFamily(Alphabet alphabet, RandomTree tree, Sites sites, List<Lineage> leaves) {
        this.tree = tree;
        this.sites = sites;
        this.leaves = leaves;
        List<Sequence> named = new ArrayList<>();
        for (Lineage leaf : leaves) {
            byte[] letters = new byte[leaf.length()];
            for (int i = 0; i < letters.length; i++) {
                letters[i] = (byte) alphabet.letter(leaf.residue(i));
            }
            named.add(new Sequence("s" + (named.size() + 1), letters));
        }
        sequences = new SequenceSet(alphabet, named);
    }

    /** With the other defaults of {@code crisol simulate}. */
    public static SimulatedFamily typical(Alphabet alphabet, int sequences, int length, double divergence, long seed) {
        return evolve(new Shape(sequences, length, divergence, 0.3), Evolution.typical(alphabet), seed);
    }

    /** The same arguments give the same family on any machine. */
    public static SimulatedFamily evolve(Shape shape, Evolution evolution, long seed) {
        long megabytes = ((long) BYTES_PER_RESIDUE * shape.sequences() * shape.length()) >> 20;
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            throw LimitException.outOfMemory("this family needs " + megabytes + " MB; lower --sequences or --length,"
                    + " or allow more, as in JAVA_OPTS=-Xmx" + 2 * megabytes + "m");
        }
        Draws draws = new Draws(seed);
        RandomTree tree = new RandomTree(shape.sequences(), shape.divergence(), shape.clockSpread(), draws);
        Sites sites = new Sites();
        Mutator mutator = new Mutator(evolution, sites, draws);
        Map<Integer, Lineage> living = new HashMap<>(Map.of(0, mutator.root(shape.length())));
        for (int child = 1; child < tree.nodeCount(); child += 2) {
            Lineage parent = Objects.requireNonNull(living.remove(tree.parent(child)));
            living.put(child, mutator.descend(parent, tree.length(child)));
            living.put(child + 1, mutator.descend(parent, tree.length(child + 1)));
        }
        List<Lineage> leaves = IntStream.range(0, shape.sequences())
                .mapToObj(index -> Objects.requireNonNull(living.get(tree.leaf(index))))
                .toList();
        return new SimulatedFamily(evolution.substitutions().alphabet(), tree, sites, leaves);
    }

    public SequenceSet sequences() {
        return sequences;
    }

    /** Residues share a column exactly when they descend from one residue. No column is empty. */
    public Alignment alignment() {
        return alignment(leaves.size());
    }

    /** The true alignment of the first {@code count} sequences, which are a random sample of the tree's leaves. */
    public Alignment alignment(int count) {
        List<Lineage> shown = leaves.subList(0, Math.min(count, leaves.size()));
        int[] columnOfSite = sites.columnsAmong(shown);
        List<Row> rows = new ArrayList<>();
        for (Lineage leaf : shown) {
            int[] columns = new int[leaf.length()];
            Arrays.setAll(columns, i -> columnOfSite[leaf.site(i)]);
            rows.add(Row.place(sequences.get(rows.size()), columns, columnOfSite[Sites.EDGE]));
        }
        return new Alignment(sequences.alphabet(), rows);
    }

    /** The rooted tree, with branch lengths in expected substitutions per site. */
    public String newick() {
        return tree.newick(index -> sequences.get(index).header());
    }
}
