/** The one checker: state graph, temporal properties, samples, confirmation and shrinking. */
@NullMarked
package org.syncgrade.judge.checker;

import org.jspecify.annotations.NullMarked;
