/** Tests the checks themselves, on solutions whose verdicts are known and on mutants of them. */
@NullMarked
package org.syncgrade.app.cli.verify;

import org.jspecify.annotations.NullMarked;
