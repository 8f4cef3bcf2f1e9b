package org.firedamp.inventory.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.service.identity.Role;

/** A correction or a retraction changes a verdict, so the report says that there was one. */
final class SetAside {

    private SetAside() {}

    static Optional<String> note(String facility, List<Estimate> setAside) {
        if (setAside.isEmpty()) {
            return Optional.empty();
        }
        long retracted = setAside.stream()
                .filter(estimate -> estimate.retraction() != null)
                .count();
        long byOwner = setAside.stream()
                .filter(estimate ->
                        estimate.retraction() != null && estimate.retraction().role() == Role.PARTNER)
                .count();
        long published = setAside.stream()
                .filter(estimate -> estimate.publishedAt() != null)
                .count();
        double highest =
                setAside.stream().mapToDouble(Estimate::rateKgPerHour).max().orElseThrow();
        return Optional.of(String.format(
                Locale.ROOT,
                "Estimates of this year that do not count: %d superseded by a re-run or correction, %d retracted by their owner, %d retracted by a regulator. Published among them: %d. The highest is %.0f kg/h. GET /estimates?facility=%s&setAside=true lists them.",
                setAside.size() - retracted,
                byOwner,
                retracted - byOwner,
                published,
                highest,
                facility));
    }
}
