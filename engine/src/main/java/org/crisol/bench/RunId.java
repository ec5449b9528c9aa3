package org.crisol.bench;

import com.fasterxml.jackson.annotation.JsonProperty;

/** One run of one aligner on one case. Repeats count from 1. */
record RunId(@JsonProperty("case") String caseName, String aligner, int seed, int repeat) {}
