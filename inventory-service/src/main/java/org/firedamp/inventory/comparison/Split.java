package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.facility.SourceType;

/**
 * The part of a facility that an estimate measured, counted in ventilation shafts. A facility without any counts as one,
 * and only as a whole.
 */
record Split(int measured, int of, List<String> caveats) {

    /** Nothing where the annual figure says nothing about the measured sources, as for a drainage station alone. */
    static Optional<Split> of(String facility, List<Source> measured, List<Source> all) {
        int shafts = count(all, SourceType.VENTILATION_SHAFT);
        int measuredShafts = count(measured, SourceType.VENTILATION_SHAFT);
        if (measuredShafts == 0) {
            return shafts == 0 && measured.size() == all.size() && count(measured, SourceType.OTHER) > 0
                    ? Optional.of(new Split(
                            1,
                            1,
                            List.of("The whole figure of " + facility
                                    + " is used: all its registered sources were measured.")))
                    : Optional.empty();
        }
        List<String> caveats = new ArrayList<>();
        caveats.add("The figure of " + facility + " is split evenly over its registered ventilation shafts, and "
                + measuredShafts + " of " + shafts
                + " were measured. If it has more shafts than that, this share is too large.");
        caveats.add(
                count(measured, SourceType.DRAINAGE_STATION) == 0
                        ? "The annual figure includes any drainage stations and the estimate does not, so the measured rate is expected to be lower."
                        : "The annual figure includes all drainage stations, and the split gives their methane to the shafts.");
        return Optional.of(new Split(measuredShafts, shafts, caveats));
    }

    private static int count(List<Source> sources, SourceType type) {
        return (int) sources.stream().filter(source -> source.type() == type).count();
    }
}
