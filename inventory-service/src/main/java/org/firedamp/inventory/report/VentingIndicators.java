package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.coal.CoalOutput;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.coal.CoalYear;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.report.Indicator.Question;
import org.firedamp.inventory.report.Indicator.Status;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How a mine's venting stands to Article 22. */
@Component
final class VentingIndicators {
    private static final String PER_COAL = "venting-t-per-kt-coal";
    private static final String UNIT = "t per kt of coal";

    private final Limits limits;
    private final CoalOutputs coal;
    private final Sites sites;
    private final MineYears mineYears;

    VentingIndicators(Limits limits, CoalOutputs coal, Sites sites, MineYears mineYears) {
        this.limits = limits;
        this.coal = coal;
        this.sites = sites;
        this.mineYears = mineYears;
    }

    List<Indicator> all(MineYear mine, CoalYear ownCoal, Caller caller) {
        List<Indicator> indicators = new ArrayList<>();
        mine.sourcesOfType(SourceType.DRAINAGE_STATION)
                .forEach(station -> indicators.add(drainage(station, mine.year())));
        indicators.add(ofMine(mine, ownCoal));
        String operator = mine.mine().operator();
        List<Facility> operated = operator == null
                ? List.of()
                : sites.minesOperatedBy(operator, mine.mine().simulated()).stream()
                        .filter(Facility::coalMine)
                        .toList();
        if (operated.size() > 1) {
            indicators.add(ofOperator(operated, mine.year(), caller));
        }
        return indicators;
    }

    private Indicator drainage(SourceYear station, int year) {
        Limits.Limit limit = limits.of("drainage-venting-kt", year);
        Question question = new Question(
                "drainage-venting", "Methane vented from drainage", limit.article(), station.id(), limit.value(), "kt");
        if (station.records() == null) {
            return question.noData("There are no records that this key may see.");
        }
        double kt = station.records().measuredKt();
        if (!limit.holdsIn(year)) {
            return question.answer(kt, Status.NOT_APPLICABLE, "The ban holds from " + limit.fromYear() + ".");
        }
        if (kt > limit.value()) {
            return question.answer(
                    kt,
                    Status.UNCLEAR,
                    "Venting is banned except for emergencies, malfunction and needed maintenance. The records do not say why it happened.");
        }
        return station.standsForYear()
                ? question.answer(kt, Status.MET, "The records show no venting.")
                : question.answer(
                        kt, Status.UNCLEAR, "The records show no venting, but cover less than half of the year.");
    }

    private Indicator ofMine(MineYear mine, CoalYear ownCoal) {
        Question question = question("venting-per-coal", "Methane from shafts per coal", mine.year());
        CoalOutput output = ownCoal.output();
        if (output == null || output.ktCoal() == 0) {
            return question.noData(
                    output == null
                            ? "The coal output of " + mine.year()
                                    + " is not known. An admin or a regulator can declare it."
                            : "The mine gave no coal in " + mine.year() + ".");
        }
        return Vented.of(mine, output.ktCoal())
                .map(vented -> answer(question, vented, ownCoal.coking(), mine.year()))
                .orElseGet(
                        () -> question.noData(
                                "There are neither shaft records of a whole year that this key may see, nor a reported figure for all shafts."));
    }

    private Indicator ofOperator(List<Facility> operated, int year, Caller caller) {
        Question question = question(
                "venting-per-coal-of-operator", "Methane from shafts per coal, all the operator's mines", year);
        List<Vented> all = new ArrayList<>();
        boolean kindUnknown = false;
        for (Facility other : operated) {
            CoalYear itsCoal = coal.of(other.id(), year);
            if (!Boolean.TRUE.equals(itsCoal.coking())) {
                CoalOutput output = itsCoal.output();
                Optional<Vented> vented = output == null
                        ? Optional.empty()
                        : Vented.of(mineYears.of(other, year, List.of(), caller), output.ktCoal());
                if (vented.isEmpty()) {
                    return question.noData("The coal output or the methane of " + other.id() + " is not known.");
                }
                all.add(vented.get());
                kindUnknown |= itsCoal.coking() == null;
            }
        }
        Vented sum = all.stream()
                .reduce(Vented::plus)
                .filter(vented -> vented.coalKt() > 0)
                .orElse(null);
        return sum == null
                ? question.answer(
                        null, Status.NOT_APPLICABLE, "The operator's mines are coking coal mines, or gave no coal.")
                : answer(question, sum, kindUnknown ? null : false, year);
    }

    private Question question(String id, String title, int year) {
        Limits.Limit limit = limits.of(PER_COAL, year);
        return new Question(id, title, limit.article(), null, limit.value(), UNIT);
    }

    private Indicator answer(Question question, Vented vented, @Nullable Boolean coking, int year) {
        Limits.Limit limit = limits.of(PER_COAL, year);
        double value = vented.tonnesPerKtCoal(vented.kt());
        boolean above = vented.tonnesPerKtCoal(vented.leastKt()) > limit.value();
        boolean within = vented.tonnesPerKtCoal(vented.mostKt()) <= limit.value();
        if (Boolean.TRUE.equals(coking)) {
            return question.answer(value, Status.NOT_APPLICABLE, vented.basis() + " Coking coal mines are excepted.");
        }
        String stands =
                above ? "above the limit" : within ? "within the limit" : "not clearly on either side of the limit";
        String ifCoking = coking == null && !within
                ? " Whether it is a coking coal mine, which would be excepted, is not known."
                : "";
        if (!limit.holdsIn(year)) {
            return question.answer(
                    value,
                    Status.NOT_APPLICABLE,
                    vented.basis() + " It is " + stands + " that holds from " + limit.fromYear() + "." + ifCoking);
        }
        return question.answer(
                value,
                within ? Status.MET : above && coking != null ? Status.NOT_MET : Status.UNCLEAR,
                vented.basis() + " It is " + stands + "." + ifCoking);
    }
}
