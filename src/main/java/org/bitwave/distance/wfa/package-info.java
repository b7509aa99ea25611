/** Edit distance by wavefronts, a work-group to a pair. Internal: it may change in any release. */
package org.bitwave.distance.wfa;
