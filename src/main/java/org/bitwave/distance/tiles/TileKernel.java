package org.bitwave.distance.tiles;

import org.bitwave.device.ItemKernel;

/**
 * The scratch memory in which tiles are computed, and the comparison of their letters.
 *
 * <p>A slot's scratch is rows of one int for each lane, {@link #stride} apart. First come the rows named here, then a
 * ring of words, then the trail. A word has the rows {@link #PV} to {@link #QUERY}. The trail has two rows for each
 * column of each tile: the cells that a substitution reaches, and Pv.
 */
public abstract class TileKernel extends ItemKernel {
    /** The lanes of {@link Form#LANE_LOOP}. */
    public static final int LANES = 32;
    /** A word's last row. */
    public static final int TOP_BIT = 0x80000000;
    /** The top edge of the next tile, and then its bottom edge. Bit c is the block's column c. */
    public static final int PH = 0;
    /** As {@link #PH}, for the columns that fall by one. */
    public static final int MH = 1;
    /**
     * The target's letters after the block's first. A column past the last matches every row, which carries the
     * distance unchanged along its diagonal to the end of the block.
     */
    public static final int REMAINING = 2;
    /** The planes of the block's letters. */
    public static final int TARGET = 3;
    /** For each column of a tile, the rows whose letter differs from it in a plane after the first two. */
    public static final int OTHERS = TARGET + LetterPlanes.MOST;
    /** A word's left edge, and then its right edge. */
    public static final int PV = 0;
    /** As {@link #PV}, for the rows that fall by one. */
    public static final int MV = 1;
    /** The rows of a word that are not padding. Padding matches every column. */
    public static final int REAL = 2;
    /** The planes of a word's letters. */
    public static final int QUERY = 3;

    static final int QUERY_START = OTHERS + 32;
    static final int QUERY_LENGTH = QUERY_START + 1;
    static final int TARGET_START = QUERY_LENGTH + 1;
    static final int TARGET_LENGTH = TARGET_START + 1;
    static final int PAD = TARGET_LENGTH + 1;
    static final int LIMIT = PAD + 1;
    /** The value above the band's first word, at the end of the block. */
    static final int CORNER = LIMIT + 1;
    /** The value below the last word that was computed, at the end of the block. */
    static final int SCORE = CORNER + 1;
    static final int VALUE = SCORE + 1;
    static final int END = VALUE + 1;
    static final int RING = END + 1;

    protected final int[] scratch;
    protected final int stride;
    protected final int planes;
    final int ringSize;
    final int[] queryBits;
    final int queryPlanes;
    final int queryPlaneWords;
    final int[] targetBits;
    final int targetPlanes;
    final int targetPlaneWords;

    TileKernel(Launch launch) {
        super(launch.grid);
        this.scratch = launch.scratch;
        this.stride = launch.stride;
        this.planes = launch.planes();
        this.ringSize = launch.ringSize;
        this.queryBits = launch.tables.queries.bits;
        this.queryPlanes = launch.tables.queries.count;
        this.queryPlaneWords = launch.tables.queries.wordsPerPlane;
        this.targetBits = launch.tables.targets.bits;
        this.targetPlanes = launch.tables.targets.count;
        this.targetPlaneWords = launch.tables.targets.wordsPerPlane;
    }

    /** The rows that a slot needs. */
    static int rows(int planes, int ringSize, int tracedTiles) {
        return RING + ringSize * (QUERY + planes) + 64 * tracedTiles;
    }

    /**
     * Computes one tile in every lane.
     *
     * @param base where the slot's scratch starts
     * @param word where the word's rows start
     * @param width the columns to compute, from 1 to 32
     * @param trail where the tile's trail starts, or -1 to keep none
     */
    protected abstract void tile(int base, int word, int width, int trail);

    /** The rows whose letter differs from a column's, in one plane of a word and of a block. */
    protected final int differentRows(int query, int target, int column) {
        return query ^ ((target << (31 - column)) >> 31);
    }

    /** What {@link #OTHERS} would hold for one column, in a kernel with one lane. */
    protected final int otherPlanes(int base, int word, int column) {
        int differ = 0;
        for (int plane = 2; plane < planes; plane++) {
            differ |= differentRows(scratch[word + (QUERY + plane) * stride],
                    scratch[base + (TARGET + plane) * stride], column);
        }
        return differ;
    }

    /** Fills {@link #OTHERS} if there are other planes, in a kernel with {@link #LANES} lanes. */
    protected final void markOtherPlanes(int base, int word, int width) {
        int[] differ = new int[LANES];
        int columns = planes > 2 ? width : 0;
        for (int column = 0; column < columns; column++) {
            for (int lane = 0; lane < LANES; lane++) {
                differ[lane] = 0;
            }
            for (int plane = 2; plane < planes; plane++) {
                int target = base + (TARGET + plane) * LANES;
                int query = word + (QUERY + plane) * LANES;
                for (int lane = 0; lane < LANES; lane++) {
                    differ[lane] |= differentRows(scratch[query + lane], scratch[target + lane], column);
                }
            }
            for (int lane = 0; lane < LANES; lane++) {
                scratch[base + (OTHERS + column) * LANES + lane] = differ[lane];
            }
        }
    }

    /**
     * Eq for one column in one of {@link #LANES} lanes, whose own rows start at {@code base} and {@code word}.
     *
     * @param others all ones if {@link #OTHERS} has been filled, and otherwise 0
     */
    protected final int equalRows(int base, int word, int column, int others) {
        int differ = differentRows(scratch[word + QUERY * LANES], scratch[base + TARGET * LANES], column)
                | differentRows(scratch[word + (QUERY + 1) * LANES], scratch[base + (TARGET + 1) * LANES], column)
                | (scratch[base + (OTHERS + column) * LANES] & others);
        return ~(differ & scratch[word + REAL * LANES]) | ((scratch[base + REMAINING * LANES] - column) >> 31);
    }

    final int wordAt(int base, int word) {
        return base + (RING + (word & (ringSize - 1)) * (QUERY + planes)) * stride;
    }

    final int trailAt(int base, int tile) {
        return base + (RING + ringSize * (QUERY + planes) + 64 * tile) * stride;
    }

    /** One plane of the 32 query letters from a position on. */
    final int queryLetters(int plane, int position) {
        int at = plane * queryPlaneWords + (position >> 5);
        return join(queryBits[at], queryBits[at + 1], position & 31);
    }

    /** One plane of the 32 target letters from a position on. */
    final int targetLetters(int plane, int position) {
        int at = plane * targetPlaneWords + (position >> 5);
        return join(targetBits[at], targetBits[at + 1], position & 31);
    }

    final int join(int low, int high, int shift) {
        int first = low >>> shift;
        return first | ((high << 1) << (31 - shift));
    }
}
