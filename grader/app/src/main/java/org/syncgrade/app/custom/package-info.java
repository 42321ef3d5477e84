/** The assignments that a course adds: folders with checks of their own, and whole programs. */
@NullMarked
package org.syncgrade.app.custom;

import org.jspecify.annotations.NullMarked;
