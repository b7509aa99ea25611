/**
 * Smith-Waterman by bitwise parallel bulk computation (Nishimura, Bordim, Ito and Nakano). Internal.
 *
 * <p>Bit l of every word belongs to pair l, so a score is one word for each of its bits, its <em>planes</em>, and the
 * recurrence is a Boolean circuit that runs for 64 pairs at once.
 */
package org.bitwave.align.bpbc;
