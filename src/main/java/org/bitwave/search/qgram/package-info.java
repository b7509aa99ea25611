/** A lossless filter that looks up pieces of all the patterns in one pass over the text. Internal. */
package org.bitwave.search.qgram;
