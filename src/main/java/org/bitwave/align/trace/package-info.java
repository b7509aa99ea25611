/** Finds an alignment whose score and end are known, in linear memory. Internal. */
package org.bitwave.align.trace;
