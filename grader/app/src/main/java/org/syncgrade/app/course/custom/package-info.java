/** The assignments that a course adds: folders with checks of their own, and whole programs. */
@NullMarked
package org.syncgrade.app.course.custom;

import org.jspecify.annotations.NullMarked;
