/** What the bit-sliced algorithms share. Internal: it may change in any release. */
package org.bitwave.bitslice;
