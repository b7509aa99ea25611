/** The search table an antidiagonal at a time. Internal. */
package org.bitwave.search.antidiagonal;
