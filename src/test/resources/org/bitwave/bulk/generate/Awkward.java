/** Routines that Aparapi, or a loop over lanes, could get wrong. Each instance has 12 elements in each array. */
public class Awkward {
    static final int SIDE = 3, CELLS = SIDE * SIDE;
    static final int[] TABLE = {5, 3, 8, 1};

    public static void all(int[] a, long[] b, double[] c, int n) {
        longs(a, b, c, n);
        unsigned(a, b, c, n);
        extremes(a, b, c, n);
        notNumbers(a, b, c, n);
        names(a, b, c, n);
        localArrays(a, b, c, n);
        steps(a, b, c, n);
        continues(a, b, c, n);
        earlyReturns(a, b, c, n);
        nestedBranches(a, b, c, n);
        loops(a, b, c, n);
        choices(a, b, c, n);
        flags(a, b, c, n);
        narrow(a, b, c, n);
        insertionSort(a, b, c, n);
    }

    public static void longs(int[] a, long[] b, double[] c, int n) {
        for (int i = 1; i < b.length; i++)
            if (b[i - 1] < b[i]) a[i]++;
            else if (b[i] >= Long.MIN_VALUE / 2 && b[i] != b[0]) --a[i];
    }

    public static void unsigned(int[] a, long[] b, double[] c, int n) {
        for (int i = 0; i < n; i++) {
            if ((a[i] >>> 28) - 9 < 0) c[i] += 1;
            if (Math.abs(a[i]) - 20 < 0) c[i] += 2;
            b[i] = (b[i] >>> 60) - 8 >> 1 ^ b[i];
            b[i] >>>= (long) i;
            c[i] += (b[i] >>> 60L) - 8;
        }
    }

    public static void extremes(int[] a, long[] b, double[] c, int n) {
        byte small = (byte) a[0];
        a[1] = Math.min(small, a[1]) + -(-a[2]);
        b[0] = Math.max(b[0], a[3]);
        c[0] = Math.sqrt(Math.abs(c[0])) + Math.floor(c[1]);
        c[2] = Math.max(c[2], Math.min(c[11], 0f));
    }

    public static void notNumbers(int[] a, long[] b, double[] c, int n) {
        if (!(c[11] < 0)) a[0] += 3;
        if (c[11] > 0 || a[1] > 0) a[2] += 5;
        if (!(c[11] >= 0 && a[3] > 0)) a[4] += 7;
        if (c[11] != c[11]) a[5] += 9;
        a[6] += c[11] <= 0 ? 1 : 2;
    }

    public static void names(int[] a, long[] b, double[] c, int n) {
        int half = n / 2, global = a[half], lane, instance = 4;
        if (global > 0) lane = 1; else lane = 2;
        a[instance] = max(global, lane) + TABLE[a[2] & 3] + TABLE.length;
        swap(a, 0, lane);
    }

    static int max(int a, int b) {
        return a > b ? a - 1 : b + 1;
    }

    static void swap(int[] values, int i, int j) {
        int a = values[i];
        values[i] = values[j];
        values[j] = a;
    }

    public static void localArrays(int[] a, long[] b, double[] c, int n) {
        for (int round = 0; round < 2; round++) {
            int[] counts = new int[4], pair = {a[0], round};
            int[][] square = new int[SIDE][SIDE + 1];
            for (int i = 0; i < CELLS; i++) {
                counts[a[i] & 3]++;
                square[i / SIDE][i % SIDE] += a[i];
            }
            swap(counts, 0, 3);
            swap(pair, 0, 1);
            a[round] = counts[0] + pair[1] + square[2][1] + square.length * square[0].length;
        }
    }

    public static void steps(int[] a, long[] b, double[] c, int n) {
        int[] copy = new int[a.length];
        int k = 0, j = n;
        while (k < n) copy[k++] = a[--j];
        int kept = 0;
        for (int i = 0; i < n; i++) if (copy[i] > 0) a[kept++] = copy[i];
        while (j < 2) a[++j] = kept;
        for (int low = 0, high = n - 1; low < high; low++, high--) swap(a, low, high);
        int far = 0;
        for (int i = 0; i < 3; i++) far += 300;
        a[9] += far;
    }

    public static void continues(int[] a, long[] b, double[] c, int n) {
        int seen = 0;
        for (int i = 0; i < n; i++) {
            if (a[i] < 0) continue;
            seen++;
            a[i] += seen;
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < 3; j++) {
                if (i == j) continue;
                a[i] += j;
            }
        }
        int k = 0;
        while (k < n) {
            k++;
            if (a[k] % 3 == 0) {
                a[k]++;
                continue;
            }
            a[k] -= 2;
        }
    }

    public static void earlyReturns(int[] a, long[] b, double[] c, int n) {
        a[0] = firstAbove(a, 10);
        if (n > 100) return;
        a[1] += 1;
        if (a[0] > 2) {
            if (a[2] > 0) return;
        } else {
            for (int i = 0; i < n; i++) {
                if (a[i] > 30) return;
                else if (a[i] > 10) continue;
                a[i]++;
            }
        }
        a[3] += 1;
    }

    static int firstAbove(int[] values, int limit) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] > limit) return i;
        }
        return -1;
    }

    public static void nestedBranches(int[] a, long[] b, double[] c, int n) {
        if (a[0] > 0) {
            if (a[1] > 0) a[2] += 1;
        } else {
            if (a[3] > 0) a[4] += 1; else if (a[5] > 0) a[6] += 1;
        }
        if (a[1] > 0) {
            if (a[2] > 0) a[3] += 2; else a[4] += 2;
        } else {
            a[5] += 2;
        }
        if (a[2] > 0) {
            for (int i = 0; i < 3; i++) a[i] += 4;
        } else {
            while (a[7] > 0) a[7] -= 7;
        }
        if (a[3] > 0 && a[4] > 0 || a[5] > 0 && !(a[6] > 0 || a[7] > 0)) a[8] += 8;
        if (a[4] > 0) { } else a[9] += 3;
    }

    public static void loops(int[] a, long[] b, double[] c, int n) {
        int left = Math.abs(a[0]) + 1, count = 0;
        while (left != 1) {
            count++;
            if (left % 2 == 0) left /= 2; else left = 3 * left + 1;
        }
        do {
            count -= 5;
            a[1]++;
        } while (count > 0 && a[1] < 30);
        int row = 0;
        while (row < 3) {
            row++;
            int column = 0;
            while (column < row) {
                column++;
                if (a[column] > 0) a[row] -= 1;
            }
        }
        for (int i = 0, sum = a[0]; i < 3; i++) a[i] += sum;
        while (true) {
            a[2] += 9;
            if (a[2] > 20) return;
        }
    }

    public static void choices(int[] a, long[] b, double[] c, int n) {
        a[0] = a[1] > 0 ? 1 : a[2] > 0 ? 2 : 3;
        a[1] = a[3] > 0 ? (a[4] > 0 ? 4 : 5) : 6;
        if ((a[5] > 0 ? a[6] : a[7]) > 0) a[2] += 1;
        a[a[9] > 0 ? 4 : 5] += 2 * (a[8] > 0 && a[9] > 0 ? 1 : 0);
    }

    public static void flags(int[] a, long[] b, double[] c, int n) {
        boolean[] marked = new boolean[3];
        boolean swapped = true;
        while (swapped) {
            swapped = false;
            for (int i = 1; i < 4; i++) {
                if (isAfter(a[i - 1], a[i])) {
                    swap(a, i - 1, i);
                    swapped = true;
                    marked[i - 1] = !marked[i - 1];
                }
            }
        }
        boolean odd = a[5] % 2 != 0 ^ marked[1];
        odd |= a[6] > 30;
        if (odd == marked[0]) a[7] += 1;
    }

    static boolean isAfter(int x, int y) {
        return x > y;
    }

    public static void narrow(int[] a, long[] b, double[] c, int n) {
        byte x = (byte) (a[0] * 9);
        x += 100;
        char y = (char) a[1];
        short z = (short) (y * 3);
        z++;
        float f = a[2] / 4f;
        a[3] = (x + y + z + 'a') % 1000 + (int) f + ~a[4];
    }

    public static void insertionSort(int[] a, long[] b, double[] c, int n) {
        for (int i = 1; i < n; i++) {
            long key = b[i];
            int j = i - 1;
            while (j >= 0 && b[j] > key) {
                b[j + 1] = b[j];
                j--;
            }
            b[j + 1] = key;
        }
    }
}
