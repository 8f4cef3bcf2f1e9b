package org.firedamp.inventory.upscaling;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Regions")
class UpscalingController {
    /** More than the whole earth emits. */
    private static final int MOST_KT_PER_YEAR = 1_000_000;

    private final Regions regions;
    private final Upscaler upscaler;

    UpscalingController(Regions regions, Upscaler upscaler) {
        this.regions = regions;
        this.upscaler = upscaler;
    }

    @GetMapping("/api/v1/regions/{id}/upscaling")
    @Operation(
            summary = "Scale the estimates of a few shafts up to the region",
            description =
                    "In the three ways of Andersen et al. 2023, from the estimates and shaft records that this key may see.")
    RegionUpscaling getRegionUpscaling(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = "By default the latest with a usable estimate.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer year,
            @RequestParam(required = false) @Nullable String campaign,
            @Parameter(description = "Only these methods. Repeat it, or use commas.")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> method,
            @Parameter(description = "Makes one sample of all methods.") @RequestParam(defaultValue = "false")
                    boolean poolMethods,
            @Parameter(description = "Shafts that count in the means but not in the fits. Repeat it, or use commas.")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> leaveOutOfFits,
            @Parameter(description = "An inventory type, or the id of one of the region's stated totals.")
                    @RequestParam(defaultValue = "e-prtr")
                    String inventory,
            @Parameter(description = "In place of the inventory's total.") @RequestParam(required = false) @Nullable
                    Double inventoryKtPerYear,
            @Parameter(description = "In place of the inventory's number of active ventilation shafts.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer shafts) {
        if (year != null && (year < 1900 || year > 2999)) {
            throw Problem.badParameter("year", "'year' must be a year such as 2022, not " + year + ".");
        }
        if (inventoryKtPerYear != null && !(inventoryKtPerYear > 0 && inventoryKtPerYear <= MOST_KT_PER_YEAR)) {
            throw Problem.badParameter(
                    "inventoryKtPerYear", "'inventoryKtPerYear' must be above 0 and at most " + MOST_KT_PER_YEAR + ".");
        }
        if (shafts != null && shafts < 1) {
            throw Problem.badParameter("shafts", "'shafts' must be 1 or more.");
        }
        return upscaler.upscale(
                regions.get(id),
                new Upscaler.Request(
                        year,
                        campaign,
                        items(method),
                        poolMethods,
                        items(leaveOutOfFits),
                        inventory,
                        inventoryKtPerYear,
                        shafts),
                caller);
    }

    private static List<String> items(@Nullable List<String> given) {
        return Stream.ofNullable(given)
                .flatMap(List::stream)
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
    }
}
