package org.bitwave.search;

/** Which ends are hits in a search with edits, where each occurrence is within reach of several neighbouring ends. */
public enum HitChoice {
    /** One for each occurrence: every exact end, and the last end of each valley in the distance. */
    BEST,
    /** Every end that is within the limit. */
    ALL
}
