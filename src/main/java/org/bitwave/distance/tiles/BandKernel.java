package org.bitwave.distance.tiles;

/**
 * Computes a band of tiles for a group of tables, a block at a time, one table to a lane. Beyond the band, values are
 * taken to rise by one a cell. That can only overstate them, and every cell of an alignment within the band is exact.
 *
 * <p>A chained job is one rectangle of a larger table. It takes its left and top edges from {@code output}, and puts
 * its right and bottom edges in their place for a later pass.
 */
public abstract class BandKernel extends TracebackKernel {
    final int[] queryStarts;
    final int[] queryLengths;
    final int[] targetStarts;
    final int[] targetLengths;
    final int[] limits;
    final int[] values;
    final int[] endColumns;
    final int[] order;
    final int[] pads;
    final int[] places;
    final int[] otherPlaces;
    final int[] groups;
    final int[] firstGroups;
    final int slotStep;
    final int freeEnd;
    final int traced;
    final int chained;

    /** Takes the launch's arrays. */
    protected BandKernel(Launch launch) {
        super(launch);
        this.queryStarts = launch.tables.queryStarts;
        this.queryLengths = launch.tables.queryLengths;
        this.targetStarts = launch.tables.targetStarts;
        this.targetLengths = launch.tables.targetLengths;
        this.limits = launch.tables.limits;
        this.values = launch.tables.values;
        this.endColumns = launch.tables.columns;
        this.order = launch.order;
        this.pads = launch.pads;
        this.places = launch.places;
        this.otherPlaces = launch.otherPlaces;
        this.groups = launch.groups;
        this.firstGroups = launch.firstGroups;
        this.slotStep = launch.slotStep;
        this.freeEnd = launch.ends.freeEnd() ? 1 : 0;
        this.traced = launch.traced ? 1 : 0;
        this.chained = launch.chained ? 1 : 0;
    }

    @Override
    protected final void compute(int item, int slot) {
        int number = firstGroups[getPassId()] + item;
        if (number < firstGroups[getPassId() + 1]) {
            int group = Launch.GROUP_SIZE * number;
            int base = slot * slotStep;
            int firstJob = groups[group + Launch.FIRST_JOB];
            int lanes = groups[group + Launch.GROUP_SIZE + Launch.FIRST_JOB] - firstJob;
            begin(base, lanes, firstJob);
            sweep(base, lanes, group);
            if (chained == 0) {
                finish(base, lanes, group);
            }
        }
    }

    final void begin(int base, int lanes, int firstJob) {
        for (int lane = 0; lane < lanes; lane++) {
            int table = order[firstJob + lane];
            int pad = pads[firstJob + lane];
            int at = base + lane;
            scratch[at + QUERY_START * stride] = queryStarts[table];
            scratch[at + QUERY_LENGTH * stride] = queryLengths[table];
            scratch[at + TARGET_START * stride] = targetStarts[table];
            scratch[at + TARGET_LENGTH * stride] = targetLengths[table];
            scratch[at + PAD * stride] = pad;
            scratch[at + LIMIT * stride] = limits[table];
            scratch[at + CORNER * stride] = pad - pad * freeStart;
            // A free end may be column 0, where the distance is the query's length.
            scratch[at + VALUE * stride] = freeEnd != 0 ? min(limits[table] + 1, queryLengths[table]) : -1;
            scratch[at + END * stride] = 0;
        }
    }

    final void sweep(int base, int lanes, int group) {
        int firstJob = groups[group + Launch.FIRST_JOB];
        int columns = groups[group + Launch.COLUMNS];
        int words = groups[group + Launch.WORDS];
        int above = groups[group + Launch.ABOVE];
        int below = groups[group + Launch.BELOW];
        int window = min(words, above + below + 1);
        int blocks = (columns + 31) >> 5;
        int reach = words - 1;
        int entered = -1;
        int settled = 0;
        for (int block = 0; block < blocks; block++) {
            int top = max(0, block - above);
            int bottom = min(block + below, reach);
            int width = min(32, columns - 32 * block);
            int deepest = -2;
            if (top > 0) {
                leaveWord(base, lanes, wordAt(base, top - 1));
            }
            enterBlock(base, lanes, block, top, width);
            if (chained != 0) {
                loadEdge(base, lanes, firstJob, 0, block);
            }
            for (int word = top; word <= bottom; word++) {
                int at = wordAt(base, word);
                if (word > entered) {
                    enterWord(base, lanes, at, word);
                    if (chained != 0) {
                        loadEdge(at, lanes, firstJob, 1, word);
                    }
                }
                tile(base, at, width, traced != 0 ? trailAt(base, block * window + word - top) : -1);
                if (freeEnd != 0) {
                    deepest = watchWord(base, lanes, word, top, 32 * block, width) != 0 ? word : deepest;
                }
            }
            entered = bottom;
            if (chained != 0) {
                storeEdge(base, lanes, firstJob, 0, block);
            } else if (freeEnd != 0) {
                // Ukkonen's cut-off: the last row within the limit moves down by at most one a column.
                reach = min(words - 1, deepest + 1);
                blocks = reach < max(0, block + 1 - above) ? 0 : blocks;
            } else {
                settled = settle(base, lanes, settled, top, 32 * block + width);
                blocks = settled == lanes ? 0 : blocks;
            }
        }
        for (int word = 0; word < chained * window; word++) {
            storeEdge(wordAt(base, word), lanes, firstJob, 1, word);
        }
    }

    final void enterBlock(int base, int lanes, int block, int top, int width) {
        for (int at = base; at < base + lanes; at++) {
            int length = scratch[at + TARGET_LENGTH * stride];
            int position = scratch[at + TARGET_START * stride] + min(32 * block, length);
            scratch[at + TARGET * stride] = targetLetters(0, position);
            scratch[at + (TARGET + 1) * stride] = targetLetters(1, position);
            scratch[at + REMAINING * stride] = length - 32 * block - 1;
            // All ones, unless the start is free and the band's top is still at or above row 0.
            int rising = freeStart == 0 ? -1 : (scratch[at + PAD * stride] - 32 * top) >> 31;
            scratch[at + PH * stride] = rising;
            scratch[at + MH * stride] = 0;
            scratch[at + CORNER * stride] = scratch[at + CORNER * stride] + (width & rising);
        }
        for (int plane = 2; plane < planes; plane++) {
            for (int at = base; at < base + lanes; at++) {
                int column = min(32 * block, scratch[at + TARGET_LENGTH * stride]);
                int position = scratch[at + TARGET_START * stride] + column;
                scratch[at + (TARGET + plane) * stride] = plane < targetPlanes ? targetLetters(plane, position) : 0;
            }
        }
    }

    final void enterWord(int base, int lanes, int at, int word) {
        for (int lane = 0; lane < lanes; lane++) {
            int row = firstRow(base + lane, word);
            int position = scratch[base + lane + QUERY_START * stride] + row;
            scratch[at + lane + QUERY * stride] = queryLetters(0, position);
            scratch[at + lane + (QUERY + 1) * stride] = queryLetters(1, position);
            // Padding falls to 0 at row 0, which makes that row rise by one a column. Under a free start it is flat.
            int padding = max(0, -row);
            int real = (-1 << (padding >> 1)) << (padding - (padding >> 1));
            scratch[at + lane + REAL * stride] = real;
            scratch[at + lane + PV * stride] = real;
            scratch[at + lane + MV * stride] = ~real & (freeStart - 1);
        }
        for (int plane = 2; plane < planes; plane++) {
            for (int lane = 0; lane < lanes; lane++) {
                int position = scratch[base + lane + QUERY_START * stride] + firstRow(base + lane, word);
                scratch[at + lane + (QUERY + plane) * stride] = plane < queryPlanes ? queryLetters(plane, position) : 0;
            }
        }
    }

    /** The place in the query of a word's first letter, kept near enough to the query to be read. */
    final int firstRow(int lane, int word) {
        return max(-32, min(32 * word - scratch[lane + PAD * stride], scratch[lane + QUERY_LENGTH * stride]));
    }

    final void leaveWord(int base, int lanes, int at) {
        for (int lane = 0; lane < lanes; lane++) {
            int corner = base + lane + CORNER * stride;
            scratch[corner] = scratch[corner] + change(at + lane, -1);
        }
    }

    /** The sum of the steps that the mask picks from an edge, whose two rows start at {@code at}. */
    final int change(int at, int mask) {
        return popcount(scratch[at] & mask) - popcount(scratch[at + stride] & mask);
    }

    /**
     * Records the distance of each lane whose target has ended. Values never fall along a diagonal, so a lane that is
     * beyond its limit on the last cell's diagonal is settled too, and notes the column.
     *
     * @return how many of the first lanes are settled
     */
    final int settle(int base, int lanes, int settled, int top, int column) {
        int count = settled;
        for (int lane = settled; lane < lanes; lane++) {
            int at = base + lane;
            int toCome = scratch[at + TARGET_LENGTH * stride] - column;
            // One lane that goes on keeps the whole group going, so there is no need to look at the next.
            int wanted = lane == count ? 0 : toCome;
            if (wanted <= 0) {
                if (scratch[at + VALUE * stride] < 0) {
                    int rows = scratch[at + PAD * stride] + scratch[at + QUERY_LENGTH * stride] - toCome - 32 * top;
                    int value = rows < 0 ? 0 : valueBelow(at, top, rows);
                    int beyond = value > scratch[at + LIMIT * stride] ? 0 : toCome;
                    scratch[at + VALUE * stride] = beyond <= 0 ? value : -1;
                    scratch[at + END * stride] = column;
                }
                if (lane == count) {
                    count += scratch[at + VALUE * stride] < 0 ? 0 : 1;
                }
            }
        }
        return count;
    }

    /** The value so many rows below the corner. */
    final int valueBelow(int lane, int top, int rows) {
        int value = scratch[lane + CORNER * stride];
        for (int word = 0; 32 * word < rows; word++) {
            int mask = -1 >>> max(0, 32 * word + 32 - rows);
            value += change(wordAt(lane, top + word), mask);
        }
        return value;
    }

    /**
     * Looks for better ends in the lanes whose query ends with the word that was just computed.
     *
     * @return 1 if the word's right edge may hold a value that could still lead to a better end, and otherwise 0
     */
    final int watchWord(int base, int lanes, int word, int top, int column, int width) {
        int at = wordAt(base, word);
        int above = word == top ? CORNER : SCORE;
        int alive = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int own = base + lane;
            int score = scratch[own + above * stride];
            int least = score - popcount(scratch[at + lane + MV * stride]);
            score += change(at + lane, -1);
            scratch[own + SCORE * stride] = score;
            int rowsBelow = scratch[own + PAD * stride] + scratch[own + QUERY_LENGTH * stride] - 32 * word - 32;
            if (rowsBelow == 0) {
                watchLastRow(own, score - change(own, -1), column, width);
            }
            int gain = scratch[own + VALUE * stride] - least - 1;
            alive |= ~(gain | rowsBelow | (scratch[own + REMAINING * stride] - 32));
        }
        return (alive >> 31) & 1;
    }

    /** Visits each column of the block at which the last row falls, given its value before the block. */
    final void watchLastRow(int lane, int before, int column, int width) {
        int columns = max(0, min(width, scratch[lane + REMAINING * stride] + 1));
        int falls = scratch[lane + MH * stride] & ~((-1 << (columns >> 1)) << (columns - (columns >> 1)));
        int best = scratch[lane + VALUE * stride];
        falls = before - popcount(falls) < best ? falls : 0;
        while (falls != 0) {
            int rest = falls & (falls - 1);
            int upToFall = ~((-1 << (31 - clz(falls ^ rest))) << 1);
            int value = before + change(lane, upToFall);
            if (value < best) {
                best = value;
                scratch[lane + VALUE * stride] = value;
                scratch[lane + END * stride] = column + popcount(upToFall);
            }
            falls = rest;
        }
    }

    /** Reads one tile's share of each job's top edge or, if {@code left} is 1, its left edge. */
    final void loadEdge(int at, int lanes, int firstJob, int left, int index) {
        for (int lane = 0; lane < lanes; lane++) {
            int place = edgePlace(firstJob + lane, left) + 2 * index;
            scratch[at + lane] = output[place];
            scratch[at + lane + stride] = output[place + 1];
        }
    }

    final void storeEdge(int at, int lanes, int firstJob, int left, int index) {
        for (int lane = 0; lane < lanes; lane++) {
            int place = edgePlace(firstJob + lane, left) + 2 * index;
            output[place] = scratch[at + lane];
            output[place + 1] = scratch[at + lane + stride];
        }
    }

    final int edgePlace(int job, int left) {
        return left != 0 ? otherPlaces[job] : places[job];
    }

    final void finish(int base, int lanes, int group) {
        int above = groups[group + Launch.ABOVE];
        int window = min(groups[group + Launch.WORDS], above + groups[group + Launch.BELOW] + 1);
        for (int lane = 0; lane < lanes; lane++) {
            int job = groups[group + Launch.FIRST_JOB] + lane;
            int at = base + lane;
            int value = scratch[at + VALUE * stride];
            if (traced != 0) {
                if (value <= scratch[at + LIMIT * stride]) {
                    otherPlaces[job] = traceBack(at, above, window, places[job]);
                }
            }
            values[order[job]] = value;
            endColumns[order[job]] = scratch[at + END * stride];
        }
    }
}
