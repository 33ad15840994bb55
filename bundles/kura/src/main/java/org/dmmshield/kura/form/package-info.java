/** The forms that add a shield in Kura's console. Each hands its settings to a Kura-free service. */
@NullMarked
package org.dmmshield.kura.form;

import org.jspecify.annotations.NullMarked;
