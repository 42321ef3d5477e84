/** Shows the course's broken examples failing. */
@NullMarked
package org.syncgrade.app.cli.demo;

import org.jspecify.annotations.NullMarked;
