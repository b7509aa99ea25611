/** Shift-Or and Wu-Manber as an inclusive scan. Internal. */
package org.bitwave.search.scan;
