package org.firedamp.formats.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEMPERATURE_K  | 20     | °C        | 293.15
            TEMPERATURE_K  | 68     | °F        | 293.15
            PRESSURE_HPA   | 760    | mmHg      | 1013.25
            PRESSURE_HPA   | 97.5   | kPa       | 975
            CH4_PPM        | 1900   | nmol/mol  | 1.9
            CH4_PPM        | 1.9    | µmol mol⁻¹| 1.9
            CH4_PERCENT    | 2000   | ppm       | 0.2
            AIRFLOW_M3_MIN | 200    | m³/s      | 12000
            AIRFLOW_M3_MIN | 720000 | m^3/h     | 12000
            AIRFLOW_M3_MIN | 1000   | cfm       | 28.31685
            WIND_SPEED_M_S | 10     | knots     | 5.144444
            WIND_SPEED_M_S | 36     | km h-1    | 10
            HEIGHT_M       | 1000   | feet      | 304.8
            RATE_KG_H      | 8.76   | kt/a      | 1000
            RATE_KG_H      | 100    | g/s       | 360
            """)
    void convertsToTheCanonicalUnit(Field field, double value, String spelling, double canonical) {
        assertThat(field.unit().alternative(spelling).convert(value, field.unit()))
                .isCloseTo(canonical, withinPercentage(1e-4));
    }

    @Property(seed = "4")
    void aUnitIsKnownByItsSymbolAndConvertsThereAndBack(
            @ForAll Unit unit, @ForAll Unit other, @ForAll @DoubleRange(min = -1000, max = 1000) double value) {
        Unit target = unit.alternative(other.symbol()) == other ? other : unit;

        assertThat(unit.alternative(unit.symbol())).isEqualTo(unit);
        assertThat(target.convert(unit.convert(value, target), unit)).isCloseTo(value, within(1e-9));
    }
}
