/** Tests the checks themselves, on solutions whose verdicts are known and on mutants of them. */
@NullMarked
package org.syncgrade.app.verify;

import org.jspecify.annotations.NullMarked;
