package org.crisol.lab.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.crisol.seq.Alphabet;
import org.crisol.simulate.Evolution;
import org.crisol.simulate.SimulatedFamily;
import org.crisol.simulate.SubstitutionModel;

/** Closely related DNA with a known alignment, which no curated suite offers: barcodes, genes, spacers. */
final class SimulatedGenes {
    private static final int FAMILIES = 200;

    private SimulatedGenes() {}

    /** Each family has its own rates and composition, so that the model cannot learn one setting of the simulator. */
    static List<Family> draw() {
        SplittableRandom random = new SplittableRandom(20_000);
        List<Family> families = new ArrayList<>();
        for (int i = 0; i < FAMILIES; i++) {
            SubstitutionModel substitutions =
                    SubstitutionModel.hky(Alphabet.DNA, random.nextDouble(1, 6), random.nextDouble(0.35, 0.65));
            Evolution evolution = new Evolution(
                    substitutions,
                    random.nextDouble(0.4, 3),
                    random.nextDouble(0.01, 0.15),
                    random.nextDouble(1.3, 2.2),
                    60);
            SimulatedFamily.Shape shape = new SimulatedFamily.Shape(6, 200, random.nextDouble(0.05, 0.55), 0.3);
            families.add(new Family(
                    "gene" + i,
                    SimulatedFamily.evolve(shape, evolution, random.nextLong()).alignment()));
        }
        return families;
    }
}
