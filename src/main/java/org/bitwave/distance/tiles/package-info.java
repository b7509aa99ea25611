/**
 * What the bit-vector distances share: a table cut into tiles of 32 by 32 cells, bands of tiles, and tracebacks.
 *
 * <p>Row i of a table follows i letters of the query, and column j follows j letters of the target. A <em>word</em> is
 * 32 rows and a <em>block</em> is 32 columns. Neighbouring cells differ by at most one, so each edge of a tile is two
 * bit vectors: Pv and Mv mark the rows that are one more and one less than the row above, and Ph and Mh do the same
 * for columns. A {@link org.bitwave.distance.tiles.Recurrence} turns a tile's left and top edges into its right and
 * bottom ones. Internal.
 */
package org.bitwave.distance.tiles;
