package org.crisol.motif;

import org.crisol.plugin.Context;

/** A whole search for one motif, restarts included. */
interface MotifSearch {
    /** The corpus must have room for the narrowest width. The result does not depend on the number of threads. */
    Finding find(Corpus corpus, long seed, Context context);
}
