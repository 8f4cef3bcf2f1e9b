package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;

/** A small made-up file in each instrument's layout, with the rows that it must give, worked out by hand. */
@SuppressWarnings("ImmutableEnumChecker") // List.of gives immutable lists.
enum InstrumentFile {
    PICARRO(
            "picarro",
            Kind.IN_SITU,
            "",
            """
            DATE        TIME          EPOCH_TIME      ALARM_STATUS  INST_STATUS  CavityPressure  MPVPosition  CH4       CH4_dry   CO2_dry  H2O  GPS_ABS_LAT  GPS_ABS_LONG  GPS_FIT
            2022-06-14  12:00:00.250  1655200800.250  0             963          140.0           1.0E+000     1.96E+00  2.00E+00  410.5    1.5  50.1         18.6          2
            2022-06-14  12:00:01.250  1655200801.250  0             963          140.0           1.0E+000     2.45E+00  2.50E+00  0.0      1.5  50.1         18.6          0
            """,
            "2022-06-14T10:00:00.250Z 50.1 18.6 2.0 410.5 15000.0",
            "2022-06-14T10:00:01.250Z NaN NaN 2.5 NaN 15000.0"),
    PICARRO_ISOTOPES(
            "picarro", Kind.ISOTOPES, "", """
            EPOCH_TIME  INST_STATUS  HP_12CH4_dry  HP_13CH4  HP_Delta_iCH4_Raw  HR_12CH4_dry  HR_13CH4  HR_Delta_iCH4_Raw
            1655200800  963          2.00          0.02      -47.5              1.90          0.02      -40.0
            1655200801  963          31.00         0.30      -80.0              50.00         0.53      -51.0
            """, "2022-06-14T10:00:00Z 2.02 -47.5", "2022-06-14T10:00:01Z 50.53 -51.0"),
    LI_7810(
            "li-7810",
            Kind.IN_SITU,
            "",
            """
            Model:\tLI-7810
            Timezone:\tEurope/Warsaw
            DATAH\tSECONDS\tNANOSECONDS\tNDX\tDIAG\tDATE\tTIME\tH2O\tCO2\tCH4\tCAVITY_P\tCAVITY_T
            DATAU\tsecs\tnsecs\tindex\tdiag\tdate\ttime\tppm\tppm\tppb\tkPa\t°C
            DATA\t1655200800\t500000000\t1\t0\t2022-06-14\t12:00:00\t9000.5\t410.5\t2000.5\t39.7\t55.0
            DATA\t1655200801\t500000000\t5\t4\t2022-06-14\t12:00:01\t9000.5\t410.5\t2100.5\t39.7\t55.0
            """,
            "2022-06-14T10:00:00.500Z 2.0005 410.5 9000.5",
            "2022-06-14T10:00:01.500Z 2.1005 410.5 9000.5"),
    LI_7700(
            "li-7700",
            Kind.IN_SITU,
            "",
            """
            Model:\tLI-7700
            DATAH\tMSEC\tSECONDS\tNANOSECONDS\tDIAG\tCH4\tCH4D\tTEMP\tPRESSURE\tRSSI\tCHK
            DATADIAGH\tBOXCONNECTED\tBADAUXTC3\tNOSIGNAL\tNOTREADY
            DATASTATH\tMSEC\tSECONDS\tNANOSECONDS\tDIAG\tRSSI\tREFRSSI\tLCTSETPT\tLCTACTUAL\tBCTSETPT\tBCTACTUAL\tCHK
            DATA\t5000\t1655200800\t0\t14\t1.95\t0.0792\t20.0\t99.0\t60.5\t101
            DATASTAT\t5050\t1655200800\t50000000\t14\t60.5\t30.1\t20.1\t20.1\t25.0\t25.0\t102
            DATA\t5100\t1655200800\t100000000\t16398\t7.50\t0.3046\t20.5\t99.0\t0.5\t103
            """,
            "2022-06-14T10:00:00Z 1.95 293.15 990.0",
            "2022-06-14T10:00:00.100Z NaN 293.65 990.0"),
    LI_7700_ON_A_TOWER("li-7700", Kind.IN_SITU, "", """
            Model:\tLI-7200 Enclosed CO2/H2O Analyzer
            DATAH\tSeconds\tNanoseconds\tTime\tTemperature (C)\tU (m/s)\tV (m/s)\tW (m/s)\tCH4 (umol/mol)\tCH4 (mmol/m^3)\tCH4 Temperature\tCH4 Pressure\tCH4 Signal Strength\tCH4 Diagnostic Value
            DATA\t1655200800\t100000000\t11:00:00:100\t31.5\t1.5\t2.5\t0.1\t1.95\t0.0792\t20.0\t99.0\t60.5\t15
            """, "2022-06-14T10:00:00.100Z 1.95 293.15 990.0"),
    LOS_GATOS("abb-lgr", Kind.IN_SITU, "timezone=UTC", """
            SN:0000 BD:May 20 2019 VC:0000
            SysTime,      Time,  [CH4]_ppm, [CH4]_ppm_sd, [H2O]_ppm, [CH4]d_ppm, GasP_torr, GasT_C, AmbT_C, Fit_Flag, MIU_VALVE, MIU_DESC
            14/06/2022 10:00:00.400, 14/06/2022 10:00:00.200, 1.98000e+0, 0.00000e+0, 1.00000e+4, 2.00000e+0, 5.0e+2, 3.1e+1, 3.3e+1, 3, -1, Disabled

            -----BEGIN PGP MESSAGE-----
            Version: GnuPG v1

            0123abcd+/EFGH
            -----END PGP MESSAGE-----
            """, "2022-06-14T10:00:00.200Z 2.0 10000.0"),
    AERIS(
            "aeris",
            Kind.IN_SITU,
            "timezone=Europe/Warsaw",
            """
            Time Stamp,Inlet Number,P (mbars),T (degC),CH4 (ppm),H2O (ppm),C2H6 (ppb),Latitude,Longitude
            06/14/2022 12:00:00.125,1,240.01,41.5,2.0125,9000.5,3.5,No Data,No Data
            06/14/2022 12:00:01.125,1,240.02,41.5,2.5125,9000.5,3.5,50.1,18.6
            """,
            "2022-06-14T10:00:00.125Z NaN NaN 2.0125 9000.5",
            "2022-06-14T10:00:01.125Z 50.1 18.6 2.5125 9000.5"),
    MEMO2(
            "memo2",
            Kind.IN_SITU,
            "column.height_m=Altitude",
            """
            #Simulated, in the layout of the MEMO2 project
            #Invalid_data = -77.7
            #Unit = ppb
            Date_UTC;Time_UTC;Date_Loc;Time_Loc;Latitude;Longitude;Altitude;CH4_cal;CH4_sd;Flag
            2022-06-14;22:00:00;2022-06-15;00:00:00;50.1;18.6;5.5;-120.5;3.5;o
            2022-06-14;22:00:01;2022-06-15;00:00:01;50.1;18.6;-77.7;2500.5;3.5;O
            2022-06-14;22:00:02;2022-06-15;00:00:02;50.1;18.6;6.5;9000.5;3.5;k
            """,
            "2022-06-14T22:00:00Z 50.1 18.6 5.5 -0.1205",
            "2022-06-14T22:00:01Z 50.1 18.6 NaN 2.5005",
            "2022-06-14T22:00:02Z 50.1 18.6 6.5 NaN"),
    ICARTT(
            "icartt",
            Kind.IN_SITU,
            "",
            """
            22, 1001, V02_2016
            Simulated
            Simulated
            Simulated analyser
            Simulated campaign
            1, 1
            2022, 06, 14, 2023, 01, 02
            0
            Time_Start, seconds, Time_Start, from 0000 UTC
            5
            1, 0.1, 1, 1, 1
            -9999, -99999, -9999, -9999, -1
            Time_Stop, seconds
            CH4_QCL, ppbv, Gas_CH4_InSitu_S_DVMR
            CH4_QCL_unc, ppbv
            H2O_RelativeHumidity, %
            Z, km, Platform_AltitudeMSL_InSitu_None
            0
            3
            ULOD_FLAG: -77777
            LLOD_FLAG: -88888
            Time_Start, Time_Stop, CH4_QCL, CH4_QCL_unc, H2O_RelativeHumidity, Z
            86380, 86390, 19005, 2, 15, 1.5
            86390, 86400, -77777, 2, 15, 1.5
            86400, 86410, 20005, 2, 15, -1
            """,
            "2022-06-14T23:59:45Z 1500.0 1.9005",
            "2022-06-14T23:59:55Z 1500.0 NaN",
            "2022-06-15T00:00:05Z NaN 2.0005"),
    NASA_AMES(
            "nasa-ames",
            Kind.IN_SITU,
            "",
            """
            18  1001 {NLHEAD FFI}
            Simulated
            Simulated
            Simulated analyser
            Simulated campaign
              1  1
              2022  6  14  2023  1  2
              10
            Time in UT seconds from 0000 hours
              3
              0.1  0.1
              1.0
              99999  9999  9999
            Methane mixing ratio (ppbv)
            Temperature (degrees K)
            Pressure (hPa)
              0
              0
             86390  19005  2905
               950
                 0  20005  9999
               940
            """,
            "2022-06-14T23:59:50Z 1.9005 290.5 950.0",
            "2022-06-15T00:00:00Z 2.0005 NaN 940.0"),
    AIRDATA(
            "airdata",
            Kind.POSITIONS,
            "",
            """
            time(millisecond),datetime(utc),latitude,longitude,height_above_takeoff(feet),height_above_ground_at_drone_location(feet),altitude_above_seaLevel(feet),battery_temperature(f),message
            5200,2022-06-14 10:00:00,50.1,18.6,100,Available with a subscription,1000,95.5,"Warning, wind"
            5300,2022-06-14 10:00:00,50.1,18.6,100,,1000,95.5,
            5400,2022-06-14 10:00:01,50.1,18.6,200,,1100,95.5,
            """,
            "2022-06-14T10:00:00.800Z 50.1 18.6 30.48 304.8",
            "2022-06-14T10:00:00.900Z 50.1 18.6 30.48 304.8",
            "2022-06-14T10:00:01Z 50.1 18.6 60.96 335.28"),
    GPX(
            "gpx",
            Kind.POSITIONS,
            "",
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">
            <metadata><time>2023-01-01T00:00:00Z</time></metadata>
            <wpt lat="1.5" lon="2.5"><time>2022-06-14T09:00:00Z</time></wpt>
            <trk><name>Próba</name><trkseg>
            <trkpt lon="18.6" lat="50.1"><ele> 270.5 </ele><time>2022-06-14T12:00:00.5+02:00</time>
            <extensions><x:time>0</x:time></extensions></trkpt></trkseg><trkseg>
            <trkpt lat="50.101" lon="18.601"><time>2022-06-14T10:00:02</time></trkpt>
            </trkseg></trk></gpx>
            """,
            "2022-06-14T10:00:00.500Z 50.1 18.6 270.5",
            "2022-06-14T10:00:02Z 50.101 18.601 NaN"),
    WINDCUBE(
            "windcube-sta",
            Kind.WIND,
            "",
            """
            HeaderSize=5
            ID System=WLS7-0
            GPS Location=Lat:26.5S, Long:29.25E
            timezone=UTC+2
            Altitudes (m)=\t40\t80
            ********************
            Timestamp (end of interval)\tInt Temp (°C)\t40m Wind Speed (m/s)\t40m Wind Speed max (m/s)\t40m Wind Direction (°)\t40m CNR (dB)\t\t80m Wind Speed (m/s)\t80m Wind Direction (°)\t80m CNR (dB)\t
            2022/06/14 12:02\t24.5\t4.50\t6.50\t270.5\t-10.5\t\t5.50\t275.5\t-12.5\t
            2022/06/14 12:04\t24.5\t4.75\t6.50\t271.5\t-10.5\t\t5.75\t276.5\t-12.5\t
            """,
            "2022-06-14T10:01:00Z WLS7-0 -26.5 29.25 40.0 4.5 270.5",
            "2022-06-14T10:01:00Z WLS7-0 -26.5 29.25 80.0 5.5 275.5",
            "2022-06-14T10:03:00Z WLS7-0 -26.5 29.25 40.0 4.75 271.5",
            "2022-06-14T10:03:00Z WLS7-0 -26.5 29.25 80.0 5.75 276.5"),
    FIRST_WINDCUBE(
            "windcube-sta",
            Kind.WIND,
            "timezone=UTC",
            """
            HeaderLength=3
            ID System=WLS7-0
            GPS Localisation=50°6'36.00"N 18°30'0.00"E 271.8m
            Altitudes(m)=\t40\t60
            Date\tTm\tVhm1\tAzim1\tum1\tCNRm\tAvail.1\t\tVhm2\tAzim2\tum2\tCNRm\tAvail.2\t
            14/06/2022 10:10:00\t1.5\t4.50\t178.5\t-4.5\t8.5\t100.00\t\t5.50\t176.5\t-5.5\t-25.5\t10.00\t
            """,
            "2022-06-14T10:05:00Z WLS7-0 50.11 18.5 40.0 4.5 178.5",
            "2022-06-14T10:05:00Z WLS7-0 50.11 18.5 60.0 5.5 176.5"),
    TOA5(
            "toa5",
            Kind.WIND,
            "timezone=+01:00",
            """
            "TOA5","Mast","CR1000X","0","CR1000X.Std.05","CPU:mast.CR1X","0","Table10"
            "TIMESTAMP","RECORD","PTemp_C_Avg","AirTC_Avg","WS_ms_Avg","WS_ms_Max","WindDir"
            "TS","RN","Deg C","Deg C","meters/second","meters/second","degrees"
            "","","Avg","Avg","Avg","Max","Smp"
            "2022-06-14 11:10:00",1,31.5,20,4.5,7.5,270
            "2022-06-14 11:20:00",2,31.5,"NAN",5.5,7.5,280
            """,
            "2022-06-14T10:05:00Z 4.5 270.0 293.15",
            "2022-06-14T10:15:00Z 5.5 280.0 NaN"),
    PROFFAST("proffast", Kind.COLUMN_STATION, "", """
            UTC, LocalTime, JulianDate, gndPmap, gndP, gndT, latdeg, londeg, altim, XAIR, XCH4, XCH4_S5P, CH4
            2022-06-14 10:00:00, 2022-06-14 12:00:00, 2459744.91667, 991.5, 990.5, 293.5, 50.1, 18.6, 270.000, 9.98e-01, 1.8855e+00, 0.0e+00, 4.0e+23
            """, "2022-06-14T10:00:00Z 50.1 18.6 270.0 293.5 990.5 1885.5"),
    PROFFAST_DAY("proffast", Kind.COLUMN_STATION, "", """
            JulianDate  HHMMSS_ID  gndP  gndT  latdeg  londeg  altim  XCH4
            2459744.91667  100000  990.5  293.5  50.1  18.6  270.0  1.8855e+00
            """, "2022-06-14T10:00:00Z 50.1 18.6 270.0 293.5 990.5 1885.5");

    final String format;
    final Kind kind;
    final String text;
    final List<String> rows;
    private final String option;

    InstrumentFile(String format, Kind kind, String option, String text, String... rows) {
        this.format = format;
        this.kind = kind;
        this.option = option;
        this.text = text;
        this.rows = List.of(rows);
    }

    ReadOptions options(String... more) {
        return Read.options(Stream.concat(Stream.of(option), Stream.of(more))
                .filter(o -> !o.isEmpty())
                .toArray(String[]::new));
    }

    Read read(String changed, String... options) {
        return Read.of(kind, changed.getBytes(StandardCharsets.UTF_8), options(options));
    }

    UnusableContentException refusal(String changed, String... options) {
        return assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read(changed, options))
                .actual();
    }
}
