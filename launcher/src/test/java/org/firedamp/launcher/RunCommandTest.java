package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.firedamp.testing.StandInPeer.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest extends AgainstStandIn {
    static final Reply RUNNING = reply(200, "{`status`: `running`, `stage`: `finding legs`, `progress`: 0.5}");
    static final Reply SUCCESSFUL = reply(200, "{`status`: `successful`}");

    @BeforeEach
    void offerAMethod() {
        answer("/methods", """
                {`items`: [{`id`: `curtain`, `description`: `Stacked legs.`, `inputs`: [{`kind`: `in-situ`, `required`: true}],
                  `parameters`: {`properties`: {
                    `inletDelayS`: {`type`: `number`, `default`: 0, `description`: `The tube's delay.`},
                    `seed`: {`type`: `integer`}, `wellMixed`: {`type`: `boolean`}, `station`: {`type`: `string`},
                    `excludeLegs`: {`type`: `array`, `items`: {`type`: `integer`}},
                    `windows`: {`type`: `array`, `items`: {`type`: `object`,
                      `properties`: {`fromNm`: {`type`: `number`}, `toNm`: {`type`: `number`}}}}}}}]}""");
        answer("/jobs", reply(202, "{`id`: `j1`, `status`: `accepted`}"));
        answer("/jobs/j1/result", """
                {`job`: `j1`, `found`: [`Five legs.`], `estimates`: [{`id`: `e1`, `sources`: [`north`],
                  `rateKgPerHour`: 1512.4, `sigmaKgPerHour`: 98.76, `lower95KgPerHour`: 1330, `upper95KgPerHour`: 1720,
                  `budget`: {`windSpeedKgPerHour`: 80}, `flags`: [{`code`: `low-wind`, `message`: `It was calm.`}]}]}""");
        answer("/sources/north", "{`simulated`: true}");
        answer("/estimates/e1", reply(404, ""), reply(200, "{}"));
    }

    @Test
    void waitsUntilTheEstimatesCanBeComparedAndPrintsThem() {
        answer("/jobs/j1", RUNNING, reply(503, "", "Retry-After", "0"), RUNNING, SUCCESSFUL);

        Shell.Ran ran = shell.run("run curtain --source north --dataset a,b --dataset", "c\nd")
                .exits(0);

        assertThat(received("/jobs").get(0).json().get("datasets")).hasToString("[\"a\",\"b\",\"c\",\"d\"]");
        assertThat(ran.words())
                .contains("Five legs.", "north 1512 98.8 1330 to 1720 simulated low-wind")
                .contains("wind speed 80", "It was calm.");
        assertThat(ran.err()).containsOnlyOnce("finding legs").contains("job j1");
        assertThat(received("/estimates/e1")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inletDelayS=5.50 wellMixed=TRUE          | {"inletDelayS":5.5,"wellMixed":true}
            seed=9007199254740993 station=007        | {"seed":9007199254740993,"station":"007"}
            excludeLegs=3,4 excludeLegs=[7]          | {"excludeLegs":[3,4,7]}
            windows=1/2,3/4 windows={"fromNm":5}     | {"windows":[{"fromNm":1,"toNm":2},{"fromNm":3,"toNm":4},{"fromNm":5}]}
            """)
    void parametersTakeTheirTypesFromTheSchema(String typed, String sent) {
        assertThat(shell.run("run curtain --no-wait " + typed).exits(0).out()).isEqualTo("j1\n");

        assertThat(received("/jobs").get(0).json().get("parameters")).hasToString(sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            curtain inletDelayS=5,5             | The decimal mark is a point
            curtain inletDelayS=NaN             | takes number
            curtain inletDelayS=                | empty value
            curtain seed=1.5                    | takes integer
            curtain seed=1 seed=2               | given twice
            curtain wellMixed=maybe             | takes true
            curtain excludeLegs=3,,4            | empty value
            curtain excludeLegs=[3              | not JSON
            curtain windows=1                   | takes fromNm/toNm
            curtain inlet-delay=5               | Did you mean inletDelayS?
            curtain flight.csv                  | --dataset
            kurtain                             | Use one of curtain
            --source north                      | Name a method
            """)
    void aMistypedRequestIsExplainedAndNotSubmitted(String typed, String message) {
        assertThat(shell.run("run " + typed).exits(2).err()).contains(message);
        assertThat(received("/jobs")).isEmpty();
    }

    @Test
    void aFailedJobTellsWhy() {
        answer(
                "/jobs/j1",
                "{`status`: `failed`, `error`: {`status`: 422, `detail`: `No wind.`, `parameter`: `parameters.wind`}}");

        Shell.Ran ran = shell.run("run curtain --json").exits(3);

        assertThat(ran.err()).contains("The job failed.", "No wind. [wind=...]");
        assertThat(ran.out()).isEmpty();
    }

    @Test
    void aJobOutlivesTheTimeoutAndCanBeWaitedForAgain() {
        answer("/jobs/j1", RUNNING, SUCCESSFUL);

        assertThat(shell.run("run curtain --timeout 0").exits(7).err()).contains("run --job j1");
        assertThat(shell.run("run --job j1 --json")
                        .exits(0)
                        .json()
                        .at("/estimates/0/simulated")
                        .asBoolean())
                .isTrue();
        assertThat(received("/jobs/j1")).noneMatch(request -> request.method().equals("DELETE"));

        shell.run("run --job j1 --cancel").exits(0);
        assertThat(received("/jobs/j1")).anyMatch(request -> request.method().equals("DELETE"));
    }

    @Test
    void aDryRunsExitCodeTellsWhetherTheJobWouldSucceed() {
        answer("/jobs", reply(200, "{`runnable`: false, `missing`: [`No wind.`]}"), reply(200, "{`runnable`: true}"));

        assertThat(shell.run("run curtain --dry-run").exits(3).out()).contains("would fail", "No wind.");
        assertThat(shell.run("run curtain --dry-run").exits(0).out()).contains("would succeed");
        assertThat(queryOf("/jobs")).containsExactly("dryRun=true");
    }

    @Test
    void describesTheMethods() {
        assertThat(shell.run("run").exits(0).words()).isEqualTo("curtain Stacked legs.");
        assertThat(shell.run("run curtain --describe").exits(0).words())
                .contains("in-situ (required)", "inletDelayS=number (default: 0) The tube's delay.")
                .contains("windows=fromNm/toNm,...");
    }
}
