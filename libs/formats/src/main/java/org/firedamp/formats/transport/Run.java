package org.firedamp.formats.transport;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.vocabulary.Names;

/**
 * What a forward run of either model says about itself.
 *
 * @param averagingMillis each output is the mean over this time, and is stamped with its end
 * @param oldestS the age at which the model drops a particle
 */
record Run(
        long startMillis,
        long averagingMillis,
        double oldestS,
        OutputGrid grid,
        List<Release> releases,
        List<String> species) {
    private static final Set<String> INERT = Set.of("ch4", "methane", "airtracer", "tracer");

    /** A release, and the species whose field holds its methane alone. */
    record Plume(Release release, int index, int species) {}

    /**
     * The releases that have a field to themselves: along an axis of releases, or as the only one of a species.
     *
     * @param setting the model's switch for an axis of releases
     */
    List<Plume> plumes(boolean hasReleaseAxis, String setting, Findings findings) {
        List<Integer> inertFirst = IntStream.range(0, species.size())
                .filter(kind -> hasReleaseAxis
                        || releases.stream()
                                        .filter(release -> release.releases(kind))
                                        .count()
                                == 1)
                .boxed()
                .sorted(Comparator.comparing(kind -> !isInert(kind)))
                .toList();
        List<Plume> plumes = new ArrayList<>();
        for (int index = 0; index < releases.size(); index++) {
            Release release = releases.get(index);
            Optional<Integer> own =
                    inertFirst.stream().filter(release::releases).findFirst();
            if (IntStream.range(0, species.size()).noneMatch(release::releases)) {
                findings.warn("The release " + quote(release.name()) + " has no mass, and was left out.");
            } else if (own.isEmpty()) {
                throw new UnusableContentException("The run has " + releases.size()
                        + " releases but adds them up in one field, so it cannot say what each source gives."
                        + " Run it again with one release per source and " + setting + "=1.");
            } else if (release.endMillis() <= release.startMillis()) {
                findings.warn("The release " + quote(release.name())
                        + " is a single puff, which has no rate, and was left out.");
            } else {
                plumes.add(new Plume(release, index, own.get()));
                if (!isInert(own.get())) {
                    findings.warn(
                            "Species " + (own.get() + 1) + ", " + quote(species.get(own.get()))
                                    + ", is taken for methane. If the run lets it decay or deposit, rates will come out too high.");
                }
            }
        }
        if (plumes.isEmpty()) {
            throw new UnusableContentException("No release has a rate: each is a single puff or has no mass."
                    + " Give each source a release with a mass that lasts through the measurements.");
        }
        return plumes;
    }

    private boolean isInert(int kind) {
        return INERT.contains(Names.key(species.get(kind)));
    }
}
