package org.firedamp.science.satellite;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;

/** Writes a fit's diagnostics. */
final class AnomalyReport {
    private AnomalyReport() {}

    static AnomalyDiagnostics of(Basin basin, AnomalyFit fit, AnomalySettings settings) {
        Overpasses data = fit.data;
        Double prior = basin.priorTotalKgPerHour();
        double observedSquares = fit.sectors.product(fit.observedAnomaly, fit.observedAnomaly);
        double explained = fit.rateKgPerHour * fit.sectors.product(fit.observedAnomaly, fit.modelledAnomaly);
        return new AnomalyDiagnostics(
                prior,
                prior == null ? null : Math.max(0, fit.rateKgPerHour) / prior,
                data.counts(),
                new AnomalyDiagnostics.Winds(
                        settings.windHeightM(),
                        data.ground().isKnown() ? data.ground().altitudeM() : null,
                        data.daytime().firstHourUtc(),
                        data.daytime().lastHourUtc(),
                        data.dailyWinds().stream()
                                .mapToDouble(Wind::speedMPerS)
                                .average()
                                .orElseThrow(),
                        fit.axisDeg,
                        fit.sectors.days(0),
                        fit.sectors.days(1)),
                new AnomalyDiagnostics.Fit(
                        fit.rateKgPerHour,
                        fit.error.sigmaKgPerHour(),
                        observedSquares > 0 ? explained / observedSquares : 0,
                        fit.error.noisePpb(),
                        fit.neighboursKgPerHour),
                paper(fit),
                fit.sensitivities.all(),
                Arrays.stream(fit.sectors.fittedCells())
                        .mapToObj(cell -> anomaly(fit, cell))
                        .toList(),
                days(fit));
    }

    private static AnomalyDiagnostics.PaperFit paper(AnomalyFit fit) {
        int[] cells = fit.sectors.fittedCells();
        double modelled = 0;
        double crossed = 0;
        double observed = 0;
        for (int c : cells) {
            modelled += fit.modelledAnomaly[c] * fit.modelledAnomaly[c];
            crossed += fit.modelledAnomaly[c] * fit.observedAnomaly[c];
            observed += fit.observedAnomaly[c] * fit.observedAnomaly[c];
        }
        double rate = crossed / modelled;
        return new AnomalyDiagnostics.PaperFit(
                rate, Math.sqrt(Math.max(0, observed - rate * crossed) / (cells.length - 1) / modelled));
    }

    private static AnomalyDiagnostics.CellAnomaly anomaly(AnomalyFit fit, int cell) {
        Position position = fit.data.means().cells().get(cell).position();
        return new AnomalyDiagnostics.CellAnomaly(
                rounded(position.lat()),
                rounded(position.lon()),
                fit.sectors.soundings(0, cell),
                fit.sectors.soundings(1, cell),
                rounded(fit.observedAnomaly[cell]),
                rounded(fit.rateKgPerHour * fit.modelledAnomaly[cell]));
    }

    private static List<AnomalyDiagnostics.DayUsed> days(AnomalyFit fit) {
        DailyMeans means = fit.data.means();
        List<AnomalyDiagnostics.DayUsed> days = new ArrayList<>();
        for (int d = 0; d < means.days().size(); d++) {
            DailyMeans.Day day = means.days().get(d);
            double soundings = 0;
            double sum = 0;
            for (int i = day.from(); i < day.to(); i++) {
                soundings += means.count()[i];
                sum += means.count()[i] * (means.xch4Ppb()[i] - fit.rateKgPerHour * fit.plumePpb[i]);
            }
            Wind wind = fit.data.dailyWinds().get(d);
            days.add(new AnomalyDiagnostics.DayUsed(
                    LocalDate.ofEpochDay((long) Math.floor(day.firstS() / 86_400)),
                    (int) soundings,
                    rounded(wind.speedMPerS()),
                    rounded(wind.fromDeg()),
                    rounded(sum / soundings)));
        }
        return days;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
