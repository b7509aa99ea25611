/** Myers' bit-vector search over segments of the text. Internal. */
package org.bitwave.search.myers;
