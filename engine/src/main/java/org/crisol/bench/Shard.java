package org.crisol.bench;

/** Part {@code index}, from 1, of {@code count}. Cases are dealt out in turn, and all runs of a case stay together. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException("there is no shard " + index + " of " + count + "; they count from 1");
        }
    }

    /** From {@code I/N}. */
    public static Shard parse(String text) {
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    boolean holds(int caseIndex) {
        return caseIndex % count == index - 1;
    }
}
