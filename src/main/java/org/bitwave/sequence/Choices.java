package org.bitwave.sequence;

import java.util.Locale;

/** How an option's choices are spelt. */
public final class Choices {
    private Choices() {}

    /** A constant as flags and job files take it: {@code WFA_DIAMOND} is {@code wfa-diamond}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
