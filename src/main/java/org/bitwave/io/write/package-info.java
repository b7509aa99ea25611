/** Output files, and the formats that results are written in. Internal: it may change in any release. */
package org.bitwave.io.write;
