/** The edit distance by Myers' bit vectors, one pair or one rectangle of a long pair to a lane. Internal. */
package org.bitwave.distance.myers;
