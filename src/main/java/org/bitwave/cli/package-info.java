/** The command line: flags to a job, help, exit statuses and the progress line. Internal. */
package org.bitwave.cli;
