package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.InputCheck;
import org.freeboard.study.RiverImport;
import org.freeboard.study.RiverOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented rivers of two reaches in the layouts of QUAL2Kw 5.1 and QUAL2K 2.12. */
class Q2kFileTest {
    private static final String RATES = """
            0,40,7.2,1,100,1
            1.024,2.69,4.57
            .6,.6,.6,.6,.6,0,1.047,0,1.047,.8,1,0,1.07,0
            """;

    @TempDir
    Path folder;

    private static String hourly(String values) {
        return Stream.of(values.split(" ", -1))
                .map(value -> (value + ",").repeat(24) + "\"\"\n")
                .collect(Collectors.joining());
    }

    private static String cosines(String values) {
        return Stream.of(values.split(" ", -1)).map(value -> value + ",0,0\n").collect(Collectors.joining());
    }

    private static String reach(int km) {
        return "\"\",\"\",\"\"," + km
                + ",100,100,45,30,0,120,0,0,2.314814814814815E-05,0,0,0,0,0,.25,0,1,0,0,1,1,0,0,0,0,0,0,.004,.006,10,0,.4,.6,1\n";
    }

    private static String qual2kw() {
        return "\">>> QUAL2Kw version 5 input data <<<v51b52\"\n\"Invented\",\"f\",\"C:\\\",\"Café 'Creek'\"\n7,4,2019\n"
                + "-8,.0004,.01,30,\"Euler\",\"Brent\",\"No\",\"No\",\"All\",\"No\",\"Yes\",\"No\"\n2,\"Depth\"\n"
                + reach(20) + reach(10) + reach(0) + reach(0)
                + ("-999,".repeat(54) + "-999\n").repeat(2) + "-999,-999,-999,-999,-999\n".repeat(2)
                + ("-999,".repeat(14) + "-999\n").repeat(2)
                + ".47,.2,0,0,0,0,0\n\"Bras\",2,.8,\"Brunt\",1.24,\"Adams 2\",.65,.17\n"
                + "1\n\"Mill,\nnorth\",10,0,.5,20,0,0\n" + cosines("900 0 4 0 0 0 5000 0 0 0 0 0 0 0 0 0")
                + "1\n\"Seep\",15,5,0,.5,12\n400\n\n" + "0\n".repeat(14)
                + RATES
                + "0,1.07,0,1.07,0,1.07,0,1.07,0,0,1\n0,1.07,0,1.07,0,1,15,2,1E-05,50\n25,0,\"Zero-order\",0,1.07,0,0,1.07,0,1.07,0,100\n"
                + "1.07,300,100,1E-05,50,25,0,1.07,0\n7,1,700,50,1.3,1.3,1,1\n0,1.07,0,0,0,1.07,0,\"No\"\n"
                + "\"Exponential\",".repeat(5)
                + "\"Smith\",\"Smith\"\n\"Churchill\",\"None\"\n\"Yes\",\"Yes\"\n\"Zero-order\",5,1.047,.5,\"Exponential\",.6,.2,1.07,.05,1.07,15,2,25,100\n"
                + "1\n.FALSE.\n" + hourly("15 100 0 9 0 0 0 0 0 0 0 0 0 0 0 80 7.9")
                + hourly("0 0 20 20 9 9 2 2 .2 .2 0 0")
                + "1\n4,17.5,15,20\n0\n\"WQ Data\",0\n\"WQ Data Min\",0\n\"WQ Data Max\",0\n";
    }

    private static String qual2k() {
        return "\"v2.12\"\n\"Invented\",\"f\",\"C:\\\",\"\"\n7,4,2019\n0,.0004,.01,30,\"Euler\",\"Brent\"\n1,1,4\n"
                + "\"\",\"\",\"A\",0,8.64,4,104,100,0,0,0,0,0,0,0,0,0,0,-99999,0,.1,0,1,0,0,1E-05,1E-05,0,0,0,0,\"\",0,0,1.25,.9,0\n"
                + ".47,.2,0,0,0,0\n\"Bras\",2,.8,\"Brunt\",\"Brady-Graves-Geyer\"\n15,.0064,1.6,1,.4,1\n\"No\"\n0\n0\n"
                + RATES
                + "0,1.07,0,1.07,0,1.07,0,1.07,0,0,1,0\n0,1.07,0,1.07,0,1.07,0,1.07,25,5,1E-05,100\n25,0,\"Zero-order\",50,1.07,.1,1.07,.05,1.07,.1,1000\n"
                + "1.07,300,100,1E-05,100,25,0,1.07,1,0\n0,0,0,0,0,0\n.72,.1,72,5,.9,.13\n0,1.07,0,0\n0,1,0\n0,1,0\n2,1,0\n"
                + "\"Exponential\",".repeat(5) + "\"Smith\",\"Smith\"\n\"Churchill\",\"None\"\n0,0,0\n"
                + "-99999,".repeat(24) + "-99999\n"
                + "0\n.FALSE.\n1,\"H\",1,104,\"\",0,0,.1,0,1,0,0,0,0,0,0,0,1.25,.9\n"
                + hourly("15 100 0 9 0 0 0 0 0 0 0 0 0 0 0 0 80 0 0 81 7.9") + hourly("0 20 9 2 .2");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);
    }

    private String warnings(String text) throws IOException {
        return String.join(
                "\n", Diagnostic.messages(RiverImport.of(write("m.q2k", text)).diagnostics()));
    }

    @Test
    void flowsMixAsTheFileSaysAndTheImportGivesTheSame() throws IOException {
        Path model = write("m.q2k", qual2kw());
        RiverOutcome direct = RiverOutcome.simulate(model);
        assertThat(direct.diagnostics()).isEmpty();
        assertThat(direct.values("flow")).containsExactly(new double[] {2.25, 3}, within(1e-9));
        assertThat(direct.values("conductivity")[1]).isCloseTo((2 * 100 + 0.5 * 900 + 0.5 * 400) / 3, within(1e-6));
        String text = RiverImport.of(model).text();
        assertThat(text)
                .contains("'Mill, north'", "ammonia: 5\n", "longitude: -120", "time_zone: -7", "temperature_max: 20");
        assertThat(RiverOutcome.simulate(Files.writeString(folder.resolve("r.yaml"), text))
                        .values("do_min"))
                .isEqualTo(direct.values("do_min"));
    }

    /** Each element holds the water for 0.25 d, so a decay of 2 /d leaves two thirds. */
    @Test
    void qual2kHasElementsAndThreeGenericConstituents() throws IOException {
        RiverOutcome run = RiverOutcome.simulate(write("m.q2k", qual2k()));
        assertThat(run.values("generic_3")).containsExactly(new double[] {54, 36, 24, 16}, within(1e-4));
        assertThat(warnings(qual2k())).isEmpty();
    }

    @Test
    void whatIsUncheckedOrDoubtfulIsNamed() throws IOException {
        assertThat(warnings(qual2k().replace("1E-05,1E-05,0", "1,1,0")))
                .contains("bottom algae", "the bed", "not been checked");
        assertThat(warnings(qual2k().replace("2.69,4.57", "2.69,4570"))).contains("4570 g of oxygen");
        assertThat(warnings(qual2k().replace("\n0,.0004,.01,30", "\n-6,.0004,.01,2")))
                .contains("too short", "sun is highest");
        assertThat(warnings(qual2kw().replace("\"WQ Data Min\"", "7"))).contains("observations from here on");
        assertThatThrownBy(() -> warnings(qual2k().replace("\n1,1,4", "\n1,2,4")))
                .hasMessageContaining("2 headwaters");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"Churchill\"|\"Churchil\"|m.q2k:65|no formula for reaeration",
                "north\",10|north\",0|m.q2k:19|the very end of the river",
                "north\",10,0|north\",10,9|m.q2k:19|leaves the river dry",
                "1.024,2.69|1.024,x|m.q2k:56|where the number r_oc",
                "version 5|version 6|m.q2k:1|QUAL2Kw version 6"
            })
    void aFaultIsRefusedWithItsLine(String sound, String faulty, String place, String words) {
        assertThatThrownBy(() -> warnings(qual2kw().replace(sound, faulty)))
                .hasMessageContaining(words)
                .hasMessageContaining(place + ":");
    }

    @Test
    void aLostOrRepeatedLineOfInputIsNeverPassedOver() throws IOException {
        List<String> lines = qual2kw().lines().toList();
        for (int k = 0; k < lines.size() - 6; k++) {
            for (int copies : new int[] {0, 2}) {
                List<String> damaged = new ArrayList<>(lines);
                damaged.remove(k);
                damaged.addAll(k, Collections.nCopies(copies, lines.get(k)));
                assertThat(InputCheck.of(write("m.q2k", String.join("\n", damaged)))
                                .mistakes())
                        .as("line %d", k + 1)
                        .isNotEmpty();
            }
        }
    }

    @Test
    void aWorkbookIsToldWhatToDo() throws IOException {
        assertThat(InputCheck.of(write("model.xlsm", "PK")).mistakes().toString())
                .contains("run it once", ".q2k");
    }

    @Test
    void aRiverThatAsksForItsTemperatureToBeGivenKeepsIt() throws IOException {
        RiverOutcome run =
                RiverOutcome.simulate(write("m.q2k", qual2kw().replace("\"All\"", "\"All except temperature\"")));
        assertThat(run.values("temperature_max")).containsExactly(new double[] {15, 15}, within(1e-9));
    }
}
