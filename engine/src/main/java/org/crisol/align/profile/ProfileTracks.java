package org.crisol.align.profile;

import org.crisol.align.model.PairModel;
import org.crisol.kernel.Track;

/**
 * Carries the pair model over from sequences to profiles. A column's features are the mean of its residues', and gaps
 * are made cheap where the profile's own rows have them.
 */
final class ProfileTracks {
    /** What a column holds before the query features and then the target features. */
    private static final int OFFSET = 0;

    private static final int SITE = 1;
    private static final int EDGE = 2;
    private static final int EXTEND = 3;
    private static final int HEAD = 4;
    private static final int TAIL = 5;
    private static final int QUERY = 6;

    private static final float MOST_EXTEND = 0.98f;
    /** A smaller query feature is dropped, since a zero costs no time. */
    private static final float FAINT = 0.01f;
    /** Averaging takes the noise out of the scores, so a deep profile's are stretched by up to this share. */
    private static final float TRUST_IN_DEPTH = 0.6f;
    /** How much weaker a column's scores are for each share of its rows that has a gap there. */
    private static final float DOUBT_IN_GAPS = 0.5f;
    /** The weight of a gap that all of the profile's own rows have too. */
    private static final float KNOWN_GAP = 0.1f;

    private final PairModel model;
    private final int pairFeatures;

    ProfileTracks(PairModel model) {
        this.model = model;
        pairFeatures = model.track(new byte[1]).query().length;
    }

    PairModel model() {
        return model;
    }

    int featureCount() {
        return QUERY + 2 * pairFeatures;
    }

    /** A sequence's track, residue by residue. */
    float[] features(byte[] codes) {
        Track track = model.track(codes);
        int stride = featureCount();
        float[] features = new float[codes.length * stride];
        for (int i = 0, at = 0; i < codes.length; i++, at += stride) {
            features[at + OFFSET] = track.offset()[i];
            features[at + SITE] = track.site()[i + 1];
            features[at + EDGE] = track.edge()[i + 1];
            features[at + EXTEND] = track.extend()[i];
            features[at + HEAD] = track.head()[i];
            features[at + TAIL] = track.tail()[i];
            for (int k = 0; k < pairFeatures; k++) {
                features[at + QUERY + k] = track.query()[k][i];
                features[at + QUERY + pairFeatures + k] = track.target()[k][i];
            }
        }
        return features;
    }

    /** The track of a profile's main columns. For one sequence it is that sequence's own. */
    Track track(Outline outline) {
        Profile profile = outline.profile();
        int length = outline.length();
        float[][] query = new float[pairFeatures][length];
        float[][] target = new float[pairFeatures][length];
        Track track = new Track(
                new float[length],
                query,
                target,
                new float[length + 1],
                new float[length + 1],
                new float[length],
                new float[length],
                new float[length]);
        float trust = 1 + TRUST_IN_DEPTH * (1 - 1 / profile.depth());
        for (int i = 0; i < length; i++) {
            int column = outline.columns()[i];
            float mean = 1 / profile.filled(column);
            float gaps = gapShare(outline, i);
            float scale = mean * trust * (1 - DOUBT_IN_GAPS * gaps);
            track.offset()[i] = scale * profile.feature(column, OFFSET);
            for (int k = 0; k < pairFeatures; k++) {
                float value = scale * profile.feature(column, QUERY + k);
                query[k][i] = Math.abs(value) < FAINT ? 0 : value;
                target[k][i] = scale * profile.feature(column, QUERY + pairFeatures + k);
            }
            track.site()[i + 1] = mean * profile.feature(column, SITE);
            track.edge()[i + 1] = mean * profile.feature(column, EDGE);
            float extend = mean * profile.feature(column, EXTEND);
            track.extend()[i] = extend + gaps * (MOST_EXTEND - extend);
            track.head()[i] = mean * profile.feature(column, HEAD);
            track.tail()[i] = mean * profile.feature(column, TAIL);
        }
        easeKnownGaps(outline, track.site(), track.edge());
        return track;
    }

    /** A gap weighs one site and two edges, so each is raised by what makes that product follow the rows' own gaps. */
    private void easeKnownGaps(Outline outline, float[] site, float[] edge) {
        float usualSite = mean(site);
        float usualEdge = mean(edge);
        for (int i = 1; i < outline.length(); i++) {
            float inserting = 0;
            for (int column = outline.columns()[i - 1] + 1; column < outline.columns()[i]; column++) {
                inserting = Math.max(inserting, outline.profile().occupancy(column));
            }
            float turning = Math.abs(gapShare(outline, i) - gapShare(outline, i - 1));
            site[i] += KNOWN_GAP * inserting / (usualEdge * usualEdge);
            edge[i] = (float) Math.sqrt(edge[i] * edge[i] + KNOWN_GAP * turning / usualSite);
        }
    }

    /** Of the rows that reach a main column, the share that have a gap there. */
    private static float gapShare(Outline outline, int index) {
        return 1 - outline.profile().occupancy(outline.columns()[index]);
    }

    private static float mean(float[] byBoundary) {
        float sum = 0;
        for (float value : byBoundary) {
            sum += value;
        }
        return sum / (byBoundary.length - 1);
    }
}
