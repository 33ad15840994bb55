package org.dmmshield.standalone.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.support.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final Reading SMALL_CURRENT = new Reading(
            Instant.ofEpochMilli(1700000000000L),
            7,
            "bench",
            Optional.of("SIM000000001"),
            Optional.of(Scale.CurrentDC500u),
            Status.OK,
            OptionalDouble.of(-0.00033),
            true,
            OptionalDouble.of(5e-7),
            Optional.of(CalibrationSource.USER),
            Optional.empty());
    private static final Reading FAULT = Reading.fault(
            Instant.ofEpochMilli(1000),
            "bench",
            Optional.empty(),
            Optional.of(Scale.Diode),
            "No \"DO\", so\ncheck it.");

    @Test
    void textIsPrefixedAndOnOneLine() {
        assertThat(line(Format.TEXT, SMALL_CURRENT))
                .isEqualTo("-330.000 µA  ±0.5 µA  OK  CurrentDC500u  user calibration  [bench]");
        assertThat(line(Format.TEXT, FAULT)).isEqualTo("FAULT  Diode  [bench]  No \"DO\", so\\u000acheck it.");
    }

    @Test
    void csvHasPlainNumbersAndEmptyCells() {
        assertThat(Format.CSV.header(Reading.FIELD_NAMES))
                .contains("time,sequence,shield,serial,scale,status,value,unit,uncertainty,calibration,error");
        assertThat(line(Format.CSV, SMALL_CURRENT))
                .isEqualTo("1700000000000,7,bench,SIM000000001,CurrentDC500u,OK,-0.00033,A,0.0000005,USER,");
        assertThat(line(Format.CSV, FAULT)).isEqualTo("1000,0,bench,,Diode,FAULT,,,,,\"No \"\"DO\"\", so\ncheck it.\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "＝1"})
    void csvTextIsNeverAFormula(String text) {
        assertThat(Csv.row(List.of(text))).isEqualTo("'" + text);
    }

    @Test
    void jsonLeavesOutWhatIsMissing() {
        assertThat(line(Format.JSON, FAULT)).isEqualTo("""
                {"time":1000,"sequence":0,"shield":"bench","scale":"Diode","status":"FAULT","error":"No \\"DO\\", so\\ncheck it."}""");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void noFormatFollowsTheLocale(Format format) {
        String plain = line(format, SMALL_CURRENT);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(line(format, SMALL_CURRENT)).isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }

    private static String line(Format format, Reading reading) {
        return format.line(
                Reading.FIELD_NAMES,
                new Analyzer(Analysis.PLAIN).accept(reading).orElseThrow());
    }
}
