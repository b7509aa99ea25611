/** The edit distance by Myers' bit vectors, with the words of one query spread over a work-group. Internal. */
package org.bitwave.distance.cooperative;
