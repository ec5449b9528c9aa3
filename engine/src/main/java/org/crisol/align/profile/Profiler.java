package org.crisol.align.profile;

import java.util.List;
import java.util.Optional;
import org.crisol.align.PairAligner;
import org.crisol.align.model.PairModel;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;
import org.crisol.seq.SequenceSet;
import org.crisol.seq.SubstitutionMatrix;

/** Makes the profiles of one family, and holds the scores by which they are aligned. Safe to share among threads. */
public final class Profiler {
    /** An unknown base scores nothing, so that a run of N takes up the room between its neighbours. */
    private static final String BASE_SCORES = """
               A  C  G  T  N
            A  4 -4 -2 -4  0
            C -4  4 -4 -2  0
            G -2 -4  4 -4  0
            T -4 -2 -4  4  0
            N  0  0  0  0  0
            """;

    /** How many of the rows that reach a column must fill it to make it a main one. */
    private static final float MAIN_SHARE = 0.2f;

    private final Alphabet alphabet;
    private final PairScoring scoring;
    private final Optional<ProfileTracks> tracks;

    /** Profiles that carry the pair model take several times the memory of those that do not. */
    public Profiler(Alphabet alphabet, Optional<PairModel> model) {
        this.alphabet = alphabet;
        scoring = alphabet.isNucleotide()
                ? PairScoring.of(alphabet, SubstitutionMatrix.parse("bases", BASE_SCORES), 14, 1)
                : PairScoring.usualFor(alphabet);
        tracks = model.map(ProfileTracks::new);
    }

    /** With the pair model that suits the sequences, or with none. */
    public static Profiler of(SequenceSet sequences, boolean withModel) {
        return new Profiler(
                sequences.alphabet(), withModel ? Optional.of(PairAligner.modelFor(sequences)) : Optional.empty());
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public Profile profile(byte[] codes) {
        float[] features = tracks.isPresent() ? tracks.get().features(codes) : new float[0];
        return Profile.of(codes, alphabet, featureCount(), features);
    }

    /** An empty profile to add others to. */
    public Profile.Sum sum(int width, float depth) {
        return new Profile.Sum(alphabet, width, featureCount(), depth);
    }

    public Outline outline(Profile profile) {
        return Outline.of(profile, MAIN_SHARE);
    }

    /** Profiles as the accurate method takes them; they must carry the model. */
    public PairAligner pairAligner(List<Outline> outlines) {
        ProfileTracks maker = tracks.orElseThrow();
        byte[][] consensus = outlines.stream().map(Outline::consensus).toArray(byte[][]::new);
        return PairAligner.of(maker.model(), outlines.stream().map(maker::track).toList(), consensus);
    }

    public int bytesPerColumn() {
        return Profile.bytesPerColumn(alphabet, featureCount());
    }

    private int featureCount() {
        return tracks.isPresent() ? tracks.get().featureCount() : 0;
    }

    PairScoring scoring() {
        return scoring;
    }

    Optional<ProfileTracks> tracks() {
        return tracks;
    }
}
