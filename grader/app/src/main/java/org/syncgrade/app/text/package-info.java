/** Puts messages into words, in the reader's language. */
@NullMarked
package org.syncgrade.app.text;

import org.jspecify.annotations.NullMarked;
