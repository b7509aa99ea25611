/** Internal. What the bulk algorithms share. Each has a sub-package, and runs many small instances side by side. */
package org.bitwave.bulk;
