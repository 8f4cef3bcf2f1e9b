package org.firedamp.inventory.shaft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void aChunkOfTheFirstVersionStillReads() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        stored.write(new byte[] {1, 1, 0, 0, 0, 1});
        try (DataOutputStream columns = new DataOutputStream(new DeflaterOutputStream(stored))) {
            columns.writeLong(1000);
            columns.writeLong(60_000);
            for (double value : new double[] {900, Double.NaN, 4000, 0.1}) {
                columns.writeDouble(value);
            }
            columns.writeBoolean(true);
        }

        Samples samples = Samples.decode(stored.toByteArray());

        assertThat(samples.rateKgPerHour()).containsExactly(900);
        assertThat(samples.sensitivity().stuck()).containsExactly(true);
        assertThat(samples.readingIntervalMillis(0)).isEqualTo(60_000);
    }
}
