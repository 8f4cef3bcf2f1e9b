package org.firedamp.inventory.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final int LENGTH = 300;

    @Property(seed = "11", tries = 200)
    void givesWhatPaintingTheUploadsInOrderGives(@ForAll long seed) {
        Random random = new Random(seed);
        double[] painted = new double[LENGTH];
        Map<Chunk, byte[]> stored = new LinkedHashMap<>();
        for (int upload = 0; upload < 4; upload++) {
            UUID dataset = new UUID(seed, random.nextLong());
            for (int time = random.nextInt(100); time < LENGTH - 60; ) {
                Samples samples = new Samples(new long[3], new long[3], new double[3], new double[3], null);
                for (int i = 0; i < 3; i++) {
                    int start = time + random.nextInt(2) * random.nextInt(10);
                    time = start + random.nextInt(10);
                    samples.startMillis()[i] = start;
                    samples.endMillis()[i] = time;
                    samples.rateKgPerHour()[i] = 1 + random.nextDouble();
                    Arrays.fill(painted, start, time, samples.rateKgPerHour()[i]);
                }
                stored.put(
                        new Chunk(
                                stored.size(),
                                dataset,
                                "a",
                                Instant.ofEpochSecond(upload),
                                samples.startMillis()[0],
                                time),
                        samples.encode());
            }
        }
        Timeline timeline = new Timeline(
                stored.keySet().stream()
                        .sorted(Comparator.comparingLong(Chunk::startMillis))
                        .toList(),
                chunk -> Samples.decode(stored.get(chunk)),
                chunk -> true);

        double[] walked = new double[LENGTH];
        for (var stretch = timeline.first(0, LENGTH);
                stretch != null;
                stretch = timeline.first(stretch.endMillis(), LENGTH)) {
            for (int time = (int) stretch.startMillis(); time < stretch.endMillis(); time++) {
                walked[time] += stretch.samples().rateKgPerHour()[stretch.index()];
            }
        }
        assertThat(walked).isEqualTo(painted);
    }

    @Test
    void aChunkOfAnotherVersionIsNotMisread() {
        assertThatIllegalStateException().isThrownBy(() -> Samples.decode(new byte[] {9, 0, 0, 0, 0, 0}));
    }
}
