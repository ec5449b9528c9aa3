package org.crisol.simulate;

import java.util.Arrays;

/** One evolving sequence: the code of each residue, and the site that it descends from. */
final class Lineage {
    private byte[] residues;
    private int[] sites;
    private int length;

    Lineage(int capacity) {
        residues = new byte[capacity];
        sites = new int[capacity];
    }

    int length() {
        return length;
    }

    byte residue(int index) {
        return residues[index];
    }

    int site(int index) {
        return sites[index];
    }

    void replace(int index, byte residue) {
        residues[index] = residue;
    }

    void add(byte residue, int site) {
        reserve(1);
        residues[length] = residue;
        sites[length++] = site;
    }

    void addRange(Lineage other, int from, int to) {
        reserve(to - from);
        System.arraycopy(other.residues, from, residues, length, to - from);
        System.arraycopy(other.sites, from, sites, length, to - from);
        length += to - from;
    }

    private void reserve(int more) {
        if (length + more > sites.length) {
            int capacity = length + more + length / 32;
            residues = Arrays.copyOf(residues, capacity);
            sites = Arrays.copyOf(sites, capacity);
        }
    }
}
