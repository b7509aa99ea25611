/** The Hamming distance. Internal. */
package org.bitwave.distance.hamming;
