package org.bitwave.job;

/** The release. A test holds it equal to the build's. */
public final class Version {
    /** As in {@code --version}, summaries and SAM headers. */
    public static final String NUMBER = "1.0.0";

    private Version() {}
}
