package org.firedamp.science.satellite;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.wind.WindSeries;

/** Years of data, handed over a piece at a time so that they need never be in memory together. */
public interface Archive {

    /** Of two soundings at one time and place, the one handed over first counts. */
    void readSoundings(Consumer<Soundings> reader, Progress progress);

    /** Hands over at least the winds between the two times. */
    void readWinds(Instant from, Instant to, Consumer<WindLevels> reader, Progress progress);

    static Archive of(Soundings soundings, WindSeries winds) {
        return of(List.of(soundings), List.of(new WindLevels(winds, new double[0], new double[0])));
    }

    static Archive of(List<Soundings> soundings, List<WindLevels> winds) {
        return new Archive() {
            @Override
            public void readSoundings(Consumer<Soundings> reader, Progress progress) {
                soundings.forEach(reader);
            }

            @Override
            public void readWinds(Instant from, Instant to, Consumer<WindLevels> reader, Progress progress) {
                winds.forEach(reader);
            }
        };
    }
}
