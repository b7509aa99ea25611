/** Internal. The files of the bulk commands: numpy's {@code .npy}, CSV, and lines of big integers. */
package org.bitwave.io.array;
