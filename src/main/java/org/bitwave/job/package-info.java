/**
 * Jobs: the commands and their options, job files, and the pipeline that reads, computes and writes. Internal.
 *
 * <p>An option is declared once, as an {@link org.bitwave.job.Option}. The flags, the keys of a job file, the schema
 * and the help all come from that declaration.
 */
package org.bitwave.job;
