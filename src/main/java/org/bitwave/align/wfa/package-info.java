/** Global alignment with affine gaps, by wavefronts. Internal: it may change in any release. */
package org.bitwave.align.wfa;
