/** Shift-Or and Wu-Manber automata over segments of the text. Internal. */
package org.bitwave.search.shiftor;
