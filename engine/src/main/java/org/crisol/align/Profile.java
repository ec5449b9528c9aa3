package org.crisol.align;

import java.util.Arrays;
import org.crisol.kernel.Track;

/** Turns a layout into one track: each column has the weighted mean of its residues' features. */
public final class Profile {
    private Profile() {}

    public static Track of(Layout layout, PairAligner pairs, Kinship kinship) {
        Track first = pairs.track(layout.members()[0]);
        int width = layout.width();
        int features = first.query().length;
        float[] filled = new float[width];
        float[] covered = new float[width];
        float[] offset = new float[width];
        float[][] query = new float[features][width];
        float[][] target = new float[features][width];
        float[] site = new float[width + 1], edge = new float[width + 1], broken = new float[width + 1], open = new float[width + 1], seen = new float[width + 1];
        float[] extend = new float[width], head = new float[width], tail = new float[width];
        float total = 0;
        for (int m = 0; m < layout.size(); m++) {
            Track track = pairs.track(layout.members()[m]);
            int[] columns = layout.columns()[m];
            float w = kinship.weight(layout.members()[m]);
            total += w;
            for (int k = 0; k < features; k++) {
                for (int i = 0; i < columns.length; i++) {
                    query[k][columns[i]] += w * track.query()[k][i];
                    target[k][columns[i]] += w * track.target()[k][i];
                }
            }
            for (int i = 0; i < columns.length; i++) {
                int c = columns[i];
                filled[c] += w;
                offset[c] += w * track.offset()[i];
                extend[c] += w * (float) Math.log(track.extend()[i]);
                int next = i + 1 < columns.length ? columns[i + 1] : c + 1;
                for (int b = c + 1; b <= next; b++) {
                    covered[b - 1] += w;
                    site[b] += w * (float) Math.log(track.site()[i + 1]);
                    edge[b] += w * (float) Math.log(track.edge()[i + 1]);
                    if (next > c + 1) { open[b] += w; if (b == c + 1 || b == next) broken[b] += w; }
                }
            }
            for (int c = 0, i = 0; c < width; c++) {
                while (i < columns.length && columns[i] < c) i++;
                head[c] += w * track.head()[Math.min(i, columns.length - 1)];
                int after = i < columns.length && columns[i] == c ? i : Math.max(0, i - 1);
                tail[c] += w * track.tail()[after];
            }
        }
        float gain = Knob.f("gain", 0.6), shift = Knob.f("shift", 0), openBonus = Knob.f("openb", 2), edgeBonus = Knob.f("edgeb", 1), occPow = Knob.f("occ", 0.5), depthHalf = Knob.f("dh", 1);
        float[][] q2 = Arrays.copyOf(query, features + 2), t2 = Arrays.copyOf(target, features + 2);
        q2[features] = new float[width]; t2[features] = new float[width];
        q2[features + 1] = new float[width]; t2[features + 1] = new float[width];
        float floor = Knob.f("gfloor", 1);
        for (int c = 0; c < width; c++) {
            float occupancy = filled[c] / covered[c];
            float extra = Math.max(0, filled[c] * floor - 1);
            float depth = extra / (extra + depthHalf);
            float scale = (1 + gain * depth) * (float) Math.pow(occupancy, occPow);
            for (int k = 0; k < features; k++) {
                query[k][c] *= scale / filled[c];
                target[k][c] *= scale / filled[c];
            }
            q2[features][c] = offset[c] / filled[c] * scale + shift * depth * scale; t2[features][c] = scale;
            q2[features + 1][c] = scale; t2[features + 1][c] = shift * depth * scale;
            offset[c] = 0;
            extend[c] = (float) Math.min(0.98, Math.exp(extend[c] / covered[c]));
            site[c + 1] = (float) Math.exp(site[c + 1] / covered[c] + openBonus * Math.sqrt(open[c + 1] / covered[c]) - Knob.f("gapd", 0.5) * depth);
            edge[c + 1] = (float) Math.exp(edge[c + 1] / covered[c] + edgeBonus * Math.sqrt(broken[c + 1] / covered[c]));
            head[c] /= total; tail[c] /= total;
        }
        return new Track(offset, q2, t2, site, edge, extend, head, tail);
    }
}
