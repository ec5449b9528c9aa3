package org.crisol.search;

import java.util.List;
import java.util.SplittableRandom;

/** The three ways in which harmony search comes by a new alignment. The paper leaves them open. */
interface Improviser {
    /** One put together from the memory. */
    Draft recall(List<Candidate> memory, SplittableRandom random);

    /** A pitch adjustment: a near neighbour. */
    Draft adjust(Draft draft, SplittableRandom random);

    /** One with new material, which need owe nothing to {@code base}, a member of the memory. */
    Draft invent(Draft base, SplittableRandom random);
}
