package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportCommandsTest extends AgainstStandIn {

    @Test
    void aComparisonHoldsThePairsOfAllPagesAndNeverShowsAGapAsZero() {
        answer("/comparisons", reply(200, """
                {`against`: `e-prtr`, `per`: `day`, `next`: `/api/v1/comparisons?after=1`,
                 `summary`: {`n`: 1, `simulated`: 1, `meanErrorKgPerHour`: -0.00126, `pValue`: null},
                 `overall`: {`verdict`: `higher`, `indicative`: true, `explanation`: `It is more.`, `caveats`: [`A snapshot.`]},
                 `pairs`: [{`sources`: [`a`, `b`], `topDown`: {`rateKgPerHour`: 999.6}, `bottomUp`: {`rateKgPerHour`: 0},
                   `verdict`: `higher`, `indicative`: true, `simulated`: true, `caveats`: [`Stuck.`]}]}"""), reply(200, """
                {`pairs`: [{`sources`: [], `facilities`: [`mine`], `topDown`: {`rateKgPerHour`: 12.34},
                   `bottomUp`: {`rateKgPerHour`: null}, `verdict`: `no-data`, `leftOut`: `without-data`}]}"""));

        Shell.Ran ran = shell.run("compare --against e-prtr --per day --source a --source b --explain")
                .exits(0);

        assertThat(queryOf("/comparisons")).containsExactly("against=e-prtr", "per=day", "source=a", "source=b");
        assertThat(ran.words())
                .contains("a + b 1000 0 higher (indicative) simulated", "mine 12.3 n/a no-data without-data")
                .contains("! Stuck.", "n = 1 (1 simulated), mean difference -0.00126 kg/h", "p n/a")
                .endsWith("Overall: higher (indicative) It is more. ! A snapshot.");
    }

    @Test
    void aFacilitysReportTellsALowerBoundAndAModelledFigureForWhatTheyAre() {
        answer("/facilities/north/report", """
                {`facility`: {`name`: `North`}, `year`: 2022, `simulated`: true, `verdict`: `no-data`,
                 `checks`: [{`against`: `gem`, `modelled`: true, `verdict`: `higher`}],
                 `sensors`: {`kt`: 4.321, `sigmaKt`: 0.5, `complete`: false},
                 `indicators`: [{`title`: `Uptime`, `value`: 89.996, `limit`: 90, `status`: `not-met`, `explanation`: `Gaps.`}]}""");

        assertThat(shell.run("report north --year 2022").exits(0).words())
                .startsWith("North (simulated), 2022 Verdict: no-data")
                .contains("gem (modelled)", "at least 4.32 kt", "Uptime 89.996 90 not-met", "Uptime: Gaps.");
        assertThat(queryOf("/facilities/north/report")).containsExactly("year=2022");
    }

    @Test
    void anIntervalsEndsAreRoundedAlike() {
        answer("/comparisons", "{`pairs`: [{`topDown`: {`lower95KgPerHour`: -0.0206, `upper95KgPerHour`: 2237.4}}]}");

        assertThat(shell.run("compare").exits(0).words()).contains(" 0 to 2237 ");
    }

    @Test
    void aRegionsTotalsAndRankingAreOfOneYear() {
        answer("/regions/basin/ranking", "{`year`: 2018, `items`: [{`facility`: `north`}]}");
        answer("/regions/basin/emissions", "{`year`: 2018, `totals`: []}");

        assertThat(shell.run("report --region basin --json").exits(0).json().at("/ranking/items/0/facility"))
                .hasToString("\"north\"");
        assertThat(queryOf("/regions/basin/emissions")).containsExactly("year=2018");
    }

    @Test
    void anUnclearRequestIsAUsageError() {
        assertThat(shell.run("report --region basin --csv").exits(2).err()).contains("--totals or --ranking");
        shell.run("report").exits(2);
        shell.run("report north --region basin").exits(2);
        shell.run("report north --ranking").exits(2);
        shell.run("report ../keys").exits(2);
    }
}
