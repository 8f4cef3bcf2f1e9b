package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.Basis;
import org.firedamp.inventory.register.RegisterTotal;
import org.jspecify.annotations.Nullable;

/** What a bottom-up rate rests on. */
public record Grounds(
        @Schema(description = "Whether the error is this platform's assumption. The caveats say which.")
        boolean sigmaAssumed,

        @Schema(
                description =
                        "Whether a publisher worked the rate out. A difference from it says nothing about the mine's report.")
        boolean modelled,

        @Schema(description = "The share of the window that has records, for the source with the least.") @Nullable
        Double coverage,

        @Schema(description = "The uploads of shaft records.")
        List<UUID> datasets,

        List<AnnualShare> annualFigures,

        @Schema(description = "The imports behind hourly figures and a region's total.")
        List<RegisterTotal.Import> imports,

        @Schema(description = "Of a total that is known only as a publication prints it.")
        List<String> citations) {
    static final Grounds NONE = new Grounds(false, false, null, List.of(), List.of(), List.of(), List.of());

    /** A facility's annual figure, and the rate that falls to the estimate's sources as a share of it. */
    public record AnnualShare(@JsonUnwrapped AnnualFigure figure, double share) {}

    static Grounds ofRecords(boolean sigmaAssumed, double coverage, List<UUID> datasets) {
        return new Grounds(sigmaAssumed, false, coverage, datasets, List.of(), List.of(), List.of());
    }

    static Grounds ofFigure(AnnualFigure figure, double share, List<UUID> drainageRecords) {
        return new Grounds(
                true,
                figure.basis() != Basis.REPORTED,
                null,
                drainageRecords,
                List.of(new AnnualShare(figure, share)),
                List.of(),
                List.of());
    }

    static Grounds ofImports(
            boolean modelled, @Nullable Double coverage, List<RegisterTotal.Import> imports, List<String> citations) {
        return new Grounds(true, modelled, coverage, List.of(), List.of(), imports, citations);
    }

    static Grounds of(List<Grounds> all) {
        return new Grounds(
                all.stream().anyMatch(Grounds::sigmaAssumed),
                all.stream().anyMatch(Grounds::modelled),
                all.stream()
                        .map(Grounds::coverage)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElse(null),
                union(all, Grounds::datasets),
                union(all, Grounds::annualFigures),
                union(all, Grounds::imports),
                union(all, Grounds::citations));
    }

    private static <T> List<T> union(List<Grounds> all, Function<Grounds, List<T>> field) {
        return all.stream()
                .flatMap(grounds -> field.apply(grounds).stream())
                .distinct()
                .toList();
    }
}
