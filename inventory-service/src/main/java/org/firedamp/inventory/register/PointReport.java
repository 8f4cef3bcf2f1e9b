package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.formats.content.Findings;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.science.geodesy.Position;

/** What became of a file's points. */
public record PointReport(
        @Schema(description = "The sources that the points are.")
        int sources,

        @Schema(description = "How many of them this import registered.")
        int sourcesCreated,

        @Schema(description = "The first 1000 sources that were known before, or that stand for several points.")
        List<Joined> joined) {

    private static final int MOST_LISTED = 1000;

    @Schema(name = "JoinedPoints")
    public record Joined(
            String source,

            @Schema(description = "Whether the source was there before this import.")
            boolean known,

            @Schema(description = "The points' names in the file.")
            List<String> names,

            List<Long> lines,

            @Schema(description = "From the source to the furthest of its points.")
            long distanceM) {}

    /** Also adds to the file's findings what its sender should check. */
    public static PointReport of(
            Map<PointSources.Point, List<Long>> lines, PointSources.Enrolment enrolment, Findings findings) {
        Map<PointSources.Shaft, List<PointSources.Point>> byShaft = new LinkedHashMap<>();
        String near = "the point is within " + PointSources.SAME_SHAFT_M + " m of ";
        lines.forEach((point, at) -> {
            PointSources.Shaft shaft = enrolment.shafts().get(point);
            if (shaft != null) {
                List<PointSources.Point> points = byShaft.computeIfAbsent(shaft, key -> new ArrayList<>());
                points.add(point);
                if (point.position() != null && shaft.known()) {
                    findings.note(near + "a known source, and is taken to be that shaft", at.get(0));
                } else if (point.position() != null && points.size() > 1) {
                    findings.note(near + "another, so they are one source", at.get(0));
                }
            }
        });
        enrolment.doubts().forEach(findings::warn);
        return new PointReport(
                byShaft.size(),
                (int) byShaft.keySet().stream().filter(shaft -> !shaft.known()).count(),
                byShaft.entrySet().stream()
                        .filter(shaft ->
                                shaft.getKey().known() || shaft.getValue().size() > 1)
                        .limit(MOST_LISTED)
                        .map(shaft -> joined(shaft.getKey(), shaft.getValue(), lines))
                        .toList());
    }

    private static Joined joined(
            PointSources.Shaft shaft, List<PointSources.Point> points, Map<PointSources.Point, List<Long>> lines) {
        Position centre = shaft.position();
        return new Joined(
                shaft.source(),
                shaft.known(),
                points.stream().map(PointSources.Point::name).distinct().toList(),
                points.stream()
                        .flatMap(point -> lines.getOrDefault(point, List.of()).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                centre == null
                        ? 0
                        : Math.round(points.stream()
                                .map(PointSources.Point::position)
                                .filter(Objects::nonNull)
                                .mapToDouble(centre::distanceM)
                                .max()
                                .orElse(0)));
    }
}
