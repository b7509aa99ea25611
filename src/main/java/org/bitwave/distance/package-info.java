/**
 * Edit, Hamming and LCS distances. Start from {@link org.bitwave.distance.Distances}.
 *
 * <p>{@link org.bitwave.distance.DistancePlanner} and the sub-packages are internal, and may change in any release.
 */
package org.bitwave.distance;
