package org.firedamp.inventory.statedtotal;

import io.swagger.v3.oas.annotations.media.Schema;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

record StatedTotalRequest(
        @Schema(description = "The inventory and its version. Give this, `type`, or both.") @Nullable
        String name,

        @Schema(description = "An inventory type, such as `e-prtr`.") @Nullable
        String type,

        @Schema(description = "Leave it out only where the publication names none.") @Nullable
        Integer year,

        @Schema(description = "For a mean over the years from `year` to this one.") @Nullable
        Integer lastYear,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        Double ktPerYear,

        @Schema(description = "The active ventilation shafts that the publication counts in the region.") @Nullable
        Integer shafts,

        @Schema(description = "What the total covers, such as `coal mining`.") @Nullable
        String sector,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED, description = "Where the figure is printed.") @Nullable
        String citation,

        @Nullable String note) {
    private static final int LONGEST_TEXT = 1000;
    /** More than the whole earth emits. */
    private static final int MOST_KT_PER_YEAR = 1_000_000;

    StatedTotal checked(Region region, String id) {
        if (ktPerYear == null || ktPerYear < 0 || ktPerYear > MOST_KT_PER_YEAR) {
            throw refusal("ktPerYear", "is required, from 0 to " + MOST_KT_PER_YEAR + " kt of methane a year.");
        }
        if (year != null && (year < 1900 || year > 2999)) {
            throw refusal("year", "must be a year such as 2022, not " + year + ".");
        }
        if (lastYear != null && (year == null || lastYear <= year || lastYear > 2999)) {
            throw refusal("lastYear", "must be a year after 'year'. Leave it out for the total of one year.");
        }
        if (shafts != null && shafts < 1) {
            throw refusal("shafts", "must be 1 or more. Leave it out if the publication does not count them.");
        }
        String source = line("citation", citation);
        if (source == null) {
            throw refusal("citation", "is required. Say where the figure is printed.");
        }
        return new StatedTotal(
                region.id(),
                id,
                title(),
                type,
                year,
                lastYear,
                ktPerYear,
                shafts,
                line("sector", sector),
                source,
                line("note", note),
                region.simulated());
    }

    private String title() {
        String given = line("name", name);
        if (type != null) {
            InventoryType known = InventoryType.withId(type)
                    .orElseThrow(() -> refusal(
                            "type",
                            "must be one of " + InventoryType.ids() + ". For another inventory give only 'name'."));
            return given == null ? known.title() : given;
        }
        if (given == null) {
            throw refusal("name", "or 'type' is required. Say which inventory the total is of.");
        }
        return given;
    }

    private static @Nullable String line(String field, @Nullable String given) {
        String text = given == null ? "" : given.strip();
        if (text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw refusal(field, "must be one line of at most " + LONGEST_TEXT + " characters.");
        }
        return text.isEmpty() ? null : text;
    }

    private static Problem refusal(String field, String why) {
        return Problem.unusable("'" + field + "' " + why).parameter(field);
    }
}
