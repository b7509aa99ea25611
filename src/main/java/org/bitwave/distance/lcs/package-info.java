/**
 * The longest common subsequence by bit vectors, in tiles that hand their carries on (Kawanami and Fujimoto, 2014).
 *
 * <p>Bit i of V is 0 where the LCS grows with the query's letter i. The tables hold the distance i + j - 2 LCS, which
 * falls by one where the LCS grows and rises by one elsewhere. So V is Pv, the carries are Mh, and Mv and Ph are their
 * complements. Internal.
 */
package org.bitwave.distance.lcs;
