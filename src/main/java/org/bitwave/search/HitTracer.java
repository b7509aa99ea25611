package org.bitwave.search;

import org.bitwave.search.core.Patterns;
import org.bitwave.sequence.Cigar;
import org.bitwave.sequence.CigarBuilder;

/**
 * Finds a hit's other end and its CIGAR, by wavefronts from the end that is known (Ukkonen, 1985). Front c holds, for
 * each diagonal g from -c to c, the most pattern letters that align with g more text letters within c errors.
 */
final class HitTracer {
    private static final int NONE = Integer.MIN_VALUE / 2;
    /** With more errors than this, only some fronts are kept and the others are worked out again. */
    private static final int MOST_KEPT = 256;

    private final Patterns patterns;
    private final byte[] letters;
    private final byte[] text;
    private final CigarBuilder builder = new CigarBuilder();
    private int patternAt;
    private int patternLength;
    private int textAt;
    private int textLength;
    /** 1 where both are read forwards, -1 where backwards. */
    private int step;
    private int distance;

    HitTracer(Patterns patterns, byte[] text) {
        this.patterns = patterns;
        this.letters = patterns.letters();
        this.text = text;
    }

    /** The length of the stretch that ends here with the given least distance: nearest the pattern's, else shorter. */
    int lengthBefore(int pattern, int end, int recordStart, int least) {
        aim(pattern, end - 1, end - recordStart, -1);
        return isUngapped(least) ? patternLength : nearestLength();
    }

    /** The same for the best stretch that starts here, or -1 if none is within the limit. See {@link #distance()}. */
    int lengthAfter(int pattern, int start, int recordEnd) {
        aim(pattern, start, recordEnd - start, 1);
        return nearestLength();
    }

    /** The distance of the stretch that {@link #lengthAfter} last found. */
    int distance() {
        return distance;
    }

    /** The alignment with a stretch at a known distance. Tracing back prefers a pair of letters, so gaps go left. */
    int[] cigar(int pattern, int start, int end, int errors) {
        if (errors == 0) {
            return new int[] {Cigar.run(Cigar.MATCH, end - start)};
        }
        aim(pattern, start, end - start, 1);
        if (textLength == patternLength && isUngapped(errors)) {
            for (int i = 0; i < patternLength; i++) {
                builder.add(matches(i, i) ? Cigar.MATCH : Cigar.MISMATCH, 1);
            }
            return builder.take();
        }
        int spacing = errors <= MOST_KEPT ? 1 : (int) Math.sqrt(errors);
        int[][] fronts = new int[errors][];
        int[] front = null;
        for (int c = 0; c < errors; c++) {
            front = next(front);
            fronts[c] = c % spacing == 0 ? front : null;
        }
        int i = patternLength;
        int j = textLength;
        for (int c = errors - 1; c >= 0; c--) {
            int run = 0;
            for (; i > 0 && j > 0 && matches(i - 1, j - 1); i--, j--) {
                run++;
            }
            builder.add(Cigar.MATCH, run);
            for (int lost = c - c % spacing + 1; lost <= c && fronts[c] == null; lost++) {
                fronts[lost] = next(fronts[lost - 1]);
            }
            int operation = lastError(fronts[c], i, j);
            builder.add(operation, 1);
            i -= operation == Cigar.DELETION ? 0 : 1;
            j -= operation == Cigar.INSERTION ? 0 : 1;
            fronts[c] = null;
        }
        builder.add(Cigar.MATCH, i);
        return builder.takeReversed();
    }

    /** The error that leads into a cell from one that the front reaches. */
    private static int lastError(int[] front, int i, int j) {
        if (i > 0 && j > 0 && reach(front, j - i) >= i - 1) {
            return Cigar.MISMATCH;
        }
        return i > 0 && reach(front, j - i + 1) >= i - 1 ? Cigar.INSERTION : Cigar.DELETION;
    }

    private void aim(int pattern, int firstLetter, int available, int direction) {
        patternLength = patterns.length(pattern);
        patternAt = patterns.starts()[pattern] + (direction > 0 ? 0 : patternLength - 1);
        textAt = firstLetter;
        textLength = available;
        step = direction;
    }

    private boolean matches(int i, int j) {
        return patterns.matches(letters[patternAt + step * i], text[textAt + step * j]);
    }

    /** Whether mismatches alone reach the least distance, as they mostly do. */
    private boolean isUngapped(int least) {
        if (least == 0 || !patterns.hasIndels()) {
            return true;
        }
        int errors = textLength < patternLength ? least + 1 : 0;
        for (int i = 0; i < patternLength && errors <= least; i++) {
            errors += matches(i, i) ? 0 : 1;
        }
        return errors == least;
    }

    private int nearestLength() {
        int[] front = null;
        for (distance = 0; distance <= patterns.maxErrors(); distance++) {
            front = next(front);
            for (int away = 0; away <= distance; away++) {
                if (reach(front, -away) == patternLength) {
                    return patternLength - away;
                }
                if (reach(front, away) == patternLength) {
                    return patternLength + away;
                }
            }
        }
        return -1;
    }

    /** The front with one more error; the first one after null. */
    private int[] next(int[] front) {
        int c = front == null ? 0 : front.length / 2 + 1;
        int[] next = new int[2 * c + 1];
        for (int g = -c; g <= c; g++) {
            int i = c == 0 ? 0 : Math.max(Math.max(reach(front, g), reach(front, g + 1)) + 1, reach(front, g - 1));
            int most = Math.min(patternLength, textLength - g);
            i = Math.min(i, most);
            while (i >= 0 && i < most && matches(i, i + g)) {
                i++;
            }
            next[c + g] = i < 0 ? NONE : i;
        }
        return next;
    }

    private static int reach(int[] front, int diagonal) {
        int index = front.length / 2 + diagonal;
        return index >= 0 && index < front.length ? front[index] : NONE;
    }
}
