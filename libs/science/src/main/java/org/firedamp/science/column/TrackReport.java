package org.firedamp.science.column;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;

/** Writes one track's diagnostics. */
final class TrackReport {
    private TrackReport() {}

    static ColumnDiagnostics.UsedTrack of(TrackMean mean, int index, LocalPlane plane, ColumnSettings settings) {
        Pass pass = mean.passes.get(index);
        Section section = pass.section;
        double flux = mean.fluxKgPerHour[index];
        return new ColumnDiagnostics.UsedTrack(
                section.id,
                section.track.dataset(),
                TimeSpan.instant(section.track.startS()),
                TimeSpan.instant(section.track.endS()),
                mean.members.stream().map(Site::id).toList(),
                pass.distanceM,
                Math.abs(section.axes.angleDeg()),
                pass.placed.layout().turnDeg(),
                flux,
                section.noiseMolecCm2,
                wind(section.wind),
                pass.crossing.windows.stream()
                        .map(window -> plume(section, window))
                        .toList(),
                PaperErrors.of(pass, flux / pass.kgPerHour(1), settings),
                profile(pass, plane));
    }

    private static ColumnDiagnostics.UsedWind wind(TrackWind wind) {
        TrackWind.LayerOrigin origin = wind.layerOrigin();
        return new ColumnDiagnostics.UsedWind(
                wind.wind().speedMPerS(),
                wind.wind().fromDeg(),
                wind.speedError() * wind.wind().speedMPerS(),
                wind.directionErrorDeg(),
                origin == null ? null : wind.boundaryLayerM(),
                origin == null ? null : origin.name().toLowerCase(Locale.ROOT),
                wind.stations().stream()
                        .map(station -> new ColumnDiagnostics.StationWind(
                                station.position().lat(),
                                station.position().lon(),
                                station.distanceM(),
                                station.weight(),
                                station.wind().speedMPerS(),
                                station.wind().fromDeg()))
                        .toList());
    }

    private static ColumnDiagnostics.Plume plume(Section section, Crossing.Window window) {
        double oneS = section.timeS[window.first()];
        double otherS = section.timeS[window.end() - 1];
        return new ColumnDiagnostics.Plume(
                TimeSpan.instant(Math.min(oneS, otherS)),
                TimeSpan.instant(Math.max(oneS, otherS)),
                section.acrossM[window.flankFirst()],
                section.acrossM[window.first()],
                section.acrossM[window.end() - 1],
                section.acrossM[window.flankEnd() - 1]);
    }

    private static ColumnDiagnostics.Profile profile(Pass pass, LocalPlane plane) {
        Section section = pass.section;
        Track track = section.track;
        List<Position> positions = Arrays.stream(section.timeS)
                .mapToInt(timeS -> Arrays.binarySearch(track.timeS(), timeS))
                .mapToObj(i -> plane.position(track.eastM()[i], track.northM()[i]))
                .toList();
        double[] background = IntStream.range(0, section.size())
                .mapToDouble(i -> pass.crossing.windows.stream()
                        .min(Comparator.comparingInt(window -> Math.max(window.first() - i, i - window.end())))
                        .orElseThrow()
                        .background()
                        .at(section.acrossM[i]))
                .toArray();
        return new ColumnDiagnostics.Profile(
                section.acrossM,
                positions.stream().mapToDouble(Position::lat).toArray(),
                positions.stream().mapToDouble(Position::lon).toArray(),
                section.molecCm2,
                background,
                pass.placed.best().molecCm2());
    }
}
