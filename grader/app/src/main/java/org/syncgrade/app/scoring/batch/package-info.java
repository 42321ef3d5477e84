/**
 * Grades a class so that no work is lost: it resumes, regrades only what changed, and splits across
 * machines.
 */
@NullMarked
package org.syncgrade.app.scoring.batch;

import org.jspecify.annotations.NullMarked;
