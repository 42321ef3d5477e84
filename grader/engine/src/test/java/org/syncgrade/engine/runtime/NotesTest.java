package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotesTest {
  @Test
  void tellsEqualObjectsAndTheirSlotsApartWhileItGrows() {
    Notes<Integer> notes = new Notes<>();
    List<Object> targets = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Object target = new ArrayList<>();
      targets.add(target);
      for (int slot = -1; slot <= 1; slot++) {
        assertThat(notes.get(target, slot)).isNull();
        notes.add(target, slot, 3 * i + slot);
      }
      for (int earlier = 0; earlier <= i; earlier++) {
        assertThat(notes.get(targets.get(earlier), -1)).isEqualTo(3 * earlier - 1);
        assertThat(notes.get(targets.get(earlier), 1)).isEqualTo(3 * earlier + 1);
      }
    }
    assertThat(notes.size()).isEqualTo(600);
    notes.clear();
    assertThat(notes.get(targets.get(0), 0)).isNull();
  }
}
