package org.firedamp.science.satellite;

import java.util.Collection;

/** The hours of each day whose soundings and winds are used. They may run past midnight UTC. */
record Daytime(int firstHourUtc, int hours) {
    private static final int PAPER_FIRST_HOUR_UTC = 8;
    private static final double PAPER_LON = 19;

    /**
     * The paper's 08 to 18 UTC where the satellite passes then. Elsewhere on Earth the hours start three before the
     * usual overpass, and for a model's output round the clock they keep the paper's solar time.
     */
    static Daytime of(Collection<SoundingStore.Hour> soundings, double lon, AnomalySettings settings) {
        Integer given = settings.firstHourUtc();
        if (given != null) {
            return new Daytime(given, settings.windHours());
        }
        double sin = 0;
        double cos = 0;
        double count = 0;
        for (SoundingStore.Hour hour : soundings) {
            double angle = Math.floorMod(hour.sinceEpoch, 24) * Math.PI / 12;
            sin += hour.size * Math.sin(angle);
            cos += hour.size * Math.cos(angle);
            count += hour.size;
        }
        boolean overpasses = Math.hypot(sin, cos) > count / 2;
        int usual = Math.floorMod(Math.round(Math.atan2(sin, cos) * 12 / Math.PI), 24);
        long first;
        if (!overpasses) {
            first = PAPER_FIRST_HOUR_UTC + Math.round((PAPER_LON - lon) / 15);
        } else if (usual > PAPER_FIRST_HOUR_UTC && usual <= 15 && usual < PAPER_FIRST_HOUR_UTC + settings.windHours()) {
            first = PAPER_FIRST_HOUR_UTC;
        } else {
            first = usual - Math.min(3L, settings.windHours() - 1);
        }
        return new Daytime(Math.floorMod(first, 24), settings.windHours());
    }

    /** Days since 1970, counted at the first hour. */
    long dayOf(long hourSinceEpoch) {
        return Math.floorDiv(hourSinceEpoch - firstHourUtc, 24);
    }

    /** Hours since the first; {@code hours} or more at night. */
    int hourOf(long hourSinceEpoch) {
        return Math.floorMod(hourSinceEpoch - firstHourUtc, 24);
    }

    double startS(long day) {
        return (day * 24 + firstHourUtc) * 3600.0;
    }

    int lastHourUtc() {
        return (firstHourUtc + hours - 1) % 24;
    }
}
