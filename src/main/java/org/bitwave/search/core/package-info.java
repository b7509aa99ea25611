/** What the search algorithms share: patterns, their bit masks, segments of text, and the ends found. Internal. */
package org.bitwave.search.core;
