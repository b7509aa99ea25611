/** The search table a whole row at a time. Internal. */
package org.bitwave.search.xmatrix;
