/** What the judge is asked: the code to judge, and the options that can change a verdict. */
@NullMarked
package org.syncgrade.judge.request;

import org.jspecify.annotations.NullMarked;
