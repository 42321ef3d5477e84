/** What the judge says of a solution. Points and sentences are made elsewhere. */
@NullMarked
package org.syncgrade.judge.verdict;

import org.jspecify.annotations.NullMarked;
