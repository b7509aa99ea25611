package org.bitwave.search;

import java.util.Optional;
import org.bitwave.sequence.Sequence;
import org.bitwave.sequence.Strand;

/**
 * One occurrence of a pattern. Positions count from 0 on the target's forward strand, whichever strand matched.
 *
 * @param pattern the pattern, as it was given
 * @param target the target, as it was given
 * @param strand {@code REVERSE} if it is the pattern's reverse complement that lies in the target
 * @param distance the number of errors
 * @param start the first matched letter; a PAM is not included
 * @param end one past the last matched letter
 * @param matched the forward target's letters from start to end; DNA and protein in upper case, with T for U
 * @param cigar along the forward target: {@code =}, {@code X}, {@code I} (only in the pattern), {@code D} (only in the
 *     target)
 * @param pam the PAM's letters as they read on the hit's strand, if the search had one
 */
public record Hit(Sequence pattern, Sequence target, Strand strand, int distance, int start, int end, String matched,
        String cigar, Optional<String> pam) {}
