/** Exact search by window hashes that come from a prefix sum. Internal. */
package org.bitwave.search.rabinkarp;
