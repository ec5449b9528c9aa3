package org.crisol.kernel;

/**
 * The weights of long gaps, which do not depend on their place. One of k positions weighs {@code open · extend^k}. Where
 * both tracks skip positions, k is their sum and the weight is multiplied by {@code both}.
 */
public record LongGaps(float open, float extend, float both) {}
