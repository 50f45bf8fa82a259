package org.meniscus.geometry;

import java.util.Arrays;

/** A hash table of fixed capacity from long keys to indices, without a boxed object per entry. */
final class IndexTable {
  static final int ABSENT = -1;

  private final long[] keys;
  private final int[] values;

  IndexTable(int capacity) {
    int slots = 2 * Integer.highestOneBit(capacity + capacity / 2 + 1);
    keys = new long[slots];
    values = new int[slots];
    Arrays.fill(values, ABSENT);
  }

  int get(long key) {
    return values[slot(key)];
  }

  /** Stores an index and returns the one that it replaces. */
  int put(long key, int index) {
    int slot = slot(key);
    int replaced = values[slot];
    keys[slot] = key;
    values[slot] = index;
    return replaced;
  }

  private int slot(long key) {
    // Two rounds of Fibonacci hashing scatter the regular keys of grids and strips.
    long hash = key * 0x9E3779B97F4A7C15L;
    hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> 32) & keys.length - 1;
    while (values[slot] != ABSENT && keys[slot] != key) {
      slot = slot + 1 & keys.length - 1;
    }
    return slot;
  }
}
