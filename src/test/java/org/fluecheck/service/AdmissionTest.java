package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  private static final int MIB = 1 << 20;

  private final Admission admission = new Admission(3, 4L * MIB, 1, Duration.ZERO);

  @Test
  void largeUploadsShareTheMemoryButNeverCrowdOutSmallOnes() {
    try (Admission.Ticket alone = admission.admit()) {
      alone.took(9 * MIB);
      try (Admission.Ticket second = admission.admit();
          Admission.Ticket small = admission.admit()) {
        assertThatThrownBy(() -> second.took(MIB)).hasMessageContaining("busy");
        assertThatCode(() -> small.took(50_000)).doesNotThrowAnyException();
        assertThatThrownBy(admission::admit).hasMessageContaining("busy");
      }
    }
    try (Admission.Ticket one = admission.admit();
        Admission.Ticket other = admission.admit()) {
      one.took(2 * MIB);
      assertThatCode(() -> other.took(2 * MIB)).doesNotThrowAnyException();
    }
    assertThat(admission.underWay()).isZero();
  }

  @Test
  void workThatCannotGetItsTurnIsRefusedAndTheTurnIsGivenBack() {
    try (Admission.Ticket one = admission.admit();
        Admission.Ticket other = admission.admit()) {
      assertThatThrownBy(() -> one.compute(() -> other.compute(() -> "meanwhile")))
          .hasMessageContaining("busy");
      assertThat(other.compute(() -> "done")).isEqualTo("done");
    }
  }

  @Test
  void noWorkIsDoneForACallerWhoHasGone() {
    Admission.Ticket gone = admission.admit();
    gone.close();
    assertThatThrownBy(() -> gone.compute(() -> "wasted")).isInstanceOf(Problem.class);
    assertThat(admission.admit().compute(() -> "done")).isEqualTo("done");
  }
}
