/** Internal. Eigenvalues of many small real matrices, after Tokura and others. */
package org.bitwave.bulk.eigen;
