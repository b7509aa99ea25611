/** What {@code bitwave devices --benchmark} runs. Internal: it may change in any release. */
package org.bitwave.benchmark;
