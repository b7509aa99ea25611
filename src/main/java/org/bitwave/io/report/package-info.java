/** The HTML page about a run. Internal: it may change in any release. */
package org.bitwave.io.report;
