/**
 * Shows folders and archives as one kind of tree. Nothing is ever written under an entry's name, so
 * no entry can escape.
 */
@NullMarked
package org.syncgrade.app.intake.tree;

import org.jspecify.annotations.NullMarked;
