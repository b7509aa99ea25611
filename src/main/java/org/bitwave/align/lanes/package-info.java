/**
 * Gotoh's affine-gap recurrence with one pair in each vector lane. Internal.
 *
 * <p>A <em>task</em> is a rectangle of one pair's table: all of it, an overlapping window of its target, or a tile.
 * H is a cell's best score, E the best that ends in a gap along the row, and F the best that ends in a gap down the
 * column.
 */
package org.bitwave.align.lanes;
