package org.firedamp.inventory.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.firedamp.inventory.coal.CoalYear;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.paging.Tabular;
import org.jspecify.annotations.Nullable;

/** A mine's year: what each register says, what was measured, whether they disagree, and what that rests on. */
@Schema(name = "FacilityReport")
record FacilityReport(
        @Schema(description = "The principal facility, if the one asked for is linked to it.")
        Facility facility,

        int year,

        @Schema(description = "The years with a figure, an estimate or records that this key may see.")
        List<Integer> years,

        boolean simulated,
        @JsonUnwrapped Judgement judgement,
        List<Check> checks,
        List<SourceYear> sources,

        @Schema(description = "Declared ventilation shafts that are not registered as sources.")
        int unregisteredShafts,

        @Schema(description = "Of all sources. Null without records that this key may see.") @Nullable
        SensorTotal sensors,

        @Schema(description = "By inventory type. A register without a figure for the year is absent.")
        Map<String, AnnualFigure> bottomUp,

        @Schema(description = "The year's estimates that take in the mine.")
        List<Estimate> topDown,

        CoalYear coal,
        List<Indicator> indicators,
        List<String> notes)
        implements Tabular {

    @Override
    public List<ReportLine> rows() {
        return ReportLine.of(this);
    }
}
