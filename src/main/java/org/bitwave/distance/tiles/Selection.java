package org.bitwave.distance.tiles;

import java.util.Arrays;

/** A growing list of table numbers. */
final class Selection {
    private int[] numbers;
    private int size;

    Selection() {
        this(new int[16]);
    }

    /** Starts empty, in an array that will probably be long enough. */
    Selection(int[] room) {
        numbers = room;
    }

    /** The numbers below the count. */
    static Selection all(int count) {
        Selection all = new Selection(new int[count]);
        for (int number = 0; number < count; number++) {
            all.add(number);
        }
        return all;
    }

    void add(int number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size + 1);
        }
        numbers[size++] = number;
    }

    int get(int index) {
        return numbers[index];
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(numbers, size);
    }
}
