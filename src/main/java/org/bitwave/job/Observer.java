package org.bitwave.job;

/** Whoever watches a job run. Any thread may call it. */
public interface Observer {
    /** Something that the user should know, though the job goes on. */
    void warn(String message);

    /**
     * How far the job has come.
     *
     * @param fraction from 0 to 1; 0 if the end is not in sight
     * @param unit what is counted, in the plural
     */
    void progress(double fraction, long done, String unit);
}
