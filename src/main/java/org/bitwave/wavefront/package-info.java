/**
 * What the edit and gap-affine forms of the wavefront algorithm (WFA) share: packed letters, extension, budgets, the
 * search from both ends, and turning edits into a CIGAR.
 *
 * <p>A cell of the table has used v letters of the query, of m, and h of the target, of n. It lies on diagonal
 * k = h - v. The wavefront of a cost s holds, for each diagonal, the greatest h that costs no more than s.
 *
 * <p>Internal: it may change in any release.
 */
package org.bitwave.wavefront;
