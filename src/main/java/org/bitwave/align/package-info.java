/**
 * Scored alignment. {@link org.bitwave.align.Aligner} is the way in.
 *
 * <p>{@link org.bitwave.align.AlignPlanner} and the sub-packages are internal, and may change in any release.
 */
package org.bitwave.align;
