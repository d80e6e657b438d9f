package org.restiff.plugin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.restiff.plugin.cli.Json.keys;
import static org.restiff.plugin.cli.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Samples.bracket(folder.resolve("m.xml"), Samples.TWIN);
  }

  private Path shard(Path of, String shard, String... options) throws IOException {
    Invocation sweep =
        Invocation.of(
            Stream.concat(Stream.of("sweep", of, "--json", "--shard", shard), Stream.of(options))
                .toArray());
    assertEquals(0, sweep.status(), sweep.err());
    return Files.writeString(Files.createTempFile(folder, "shard", ".json"), sweep.out());
  }

  @Test
  void aFatalLossIsAResultAndTheEnvelopeNamesWhatGoverns() throws IOException {
    Invocation sweep = Invocation.of("sweep", model, "--json", "--timings");
    assertEquals(0, sweep.status(), sweep.err());
    JsonNode result = Json.of(sweep);
    assertEquals(List.of("status", "redundancy", "mechanism"), keys(result.at("/members/strut")));
    assertEquals(0.25, number(result, "/members/twin/redundancy"), 1e-12);
    assertEquals(50e3, number(result, "/members/twin/cases/live/maxAxial/value"), 1e-6);
    assertEquals(5e7, number(result, "/envelope/tie/stress/value"), 1e-3);
    assertEquals("twin", result.at("/envelope/tie/stress/loss").asText());
    assertEquals("[\"strut\",\"twin\",\"tie\"]", result.get("ranking").toString());
    assertTrue(number(result, "/seconds/sweep") > 0);
  }

  @Test
  void aSummaryLeavesOutTheEnvelope() throws IOException {
    JsonNode result = Json.of(Invocation.of("sweep", model, "--json", "--detail", "summary"));
    assertEquals(List.of("format", "model", "kernel", "members", "ranking"), keys(result));
  }

  @Test
  void theTableRanksWorstFirstAndNeverHidesAFatalLoss() {
    List<String> lines = Invocation.of("sweep", model, "--top", 1).out().lines().toList();
    assertTrue(lines.get(5).matches("strut +MECHANISM +0.000 .*"), lines.get(5));
    assertTrue(
        lines
            .get(6)
            .matches(
                "twin +not checked +0.250 +0.0026471 +c +50000 +tie +0.500 +tie +buckling of 1 member"),
        lines.get(6));
    assertTrue(lines.get(7).contains("1 ranked lower (not checked: 1)"));
    assertTrue(Invocation.of("sweep", model, "--top", 0).out().contains("MECHANISM"));
  }

  /** Alone, the 5 m rod of 20 mm takes 50 kN against an Euler load of 620 N. */
  @Test
  void aRodFarAboveItsEulerLoadBuckles() throws IOException {
    Samples.bracket(
        model,
        "<section id='rod' shape='rod' d='0.02'/><bar id='rod' from='b' to='c' material='steel' section='rod'/><loadCase id='lift'><force node='c' fy='30e3'/></loadCase>");
    JsonNode result = Json.of(Invocation.of("sweep", model, "--json"));
    double euler = Math.PI * Math.PI * 2e11 * (Math.PI * Math.pow(0.02, 4) / 64) / 25;
    assertEquals(50e3 / euler, number(result, "/members/tie/cases/lift/maxBuckling/value"), 1e-9);
    assertEquals(0, number(result, "/members/tie/cases/live/maxBuckling/value"));
    assertEquals("buckles", result.at("/members/tie/verdict").asText());
    assertEquals(50e3 / euler, number(result, "/envelope/rod/buckling/value"), 1e-9);
    assertEquals("lift", result.at("/envelope/rod/buckling/case").asText());
    assertEquals(
        Json.of(Invocation.of("merge", "--json", shard(model, "1/2"), shard(model, "2/2"))),
        result);
  }

  @Test
  void uncheckedBendingIsNeverABareUtilisationAndItsWarningComesOnce() throws IOException {
    Samples.bracket(
        model,
        Samples.TWIN
            + "<section id='plain' A='0.01' Iz='1e-4'/><node id='d' x='-2'/><support node='d' fix='fixed'/><beam id='span' from='d' to='a' material='steel' section='plain'/><loadCase id='floor'><lineLoad element='span' wy='-1e3'/></loadCase>");
    String table = Invocation.of("sweep", model, "--within=ties").out();
    assertTrue(
        table
            .lines()
            .anyMatch(
                line ->
                    line.matches(
                        "twin +not checked .* >= 0.500 .*bending of 1 member, buckling of 1 member")),
        table);
    assertEquals(1, table.lines().filter(line -> line.contains("WARNING")).count(), table);
    assertTrue(table.contains("normal stress only") && !table.contains("stands"), table);
  }

  @Test
  void releasedShardsAreShownAsNotChecked() {
    Path shards = Path.of("src/test/resources/org/restiff/plugin/released/sweep-shards");
    String table =
        Invocation.of("merge", shards.resolve("canopy-1.json"), shards.resolve("canopy-2.json"))
            .out();
    assertTrue(
        table.contains(">= ") && table.contains("bending, buckling") && !table.contains("stands"),
        table);
  }

  @Test
  void lossesCanBeChosenOrGrouped() throws IOException {
    JsonNode only = Json.of(Invocation.of("sweep", model, "--json", "--only", "twin,tie"));
    assertEquals(List.of("tie", "twin"), keys(only.get("members")));
    JsonNode groups = Json.of(Invocation.of("sweep", model, "--json", "--groups"));
    assertEquals("mechanism", groups.at("/groups/ties/status").asText());
    Invocation typo = Invocation.of("sweep", model, "--only", "twim");
    assertEquals(2, typo.status());
    assertTrue(typo.err().contains("did you mean \"twin\""), typo.err());
  }

  @Test
  void aBaseDesignThatMovesExitsWithThree() throws IOException {
    Samples.bracket(
        model, "<node id='d' x='9'/><bar id='e' from='c' to='d' material='steel' A='1'/>");
    Invocation sweep = Invocation.of("sweep", model, "--json");
    assertEquals(3, sweep.status());
    assertEquals(List.of("d"), keys(Json.of(sweep).at("/mechanism/nodes")));
  }

  @ParameterizedTest
  @CsvSource({"m.xml, 5", "../examples/models/seventy-two-bar.xml, 3"})
  void mergedShardsEqualOneRun(String name, int count) throws IOException {
    Path swept = name.equals("m.xml") ? model : Path.of(name);
    List<Object> merge = new ArrayList<>(List.of("merge", "--json"));
    for (int number = count; number >= 1; number--) {
      merge.add(shard(swept, number + "/" + count));
    }
    assertEquals(Invocation.of("sweep", swept, "--json"), Invocation.of(merge.toArray()));
    merge.remove("--json");
    assertTrue(Invocation.of(merge.toArray()).out().contains("lost in turn, worst first\n"));
  }

  @Test
  void aLossWithoutEquilibriumIsAResultThatSurvivesAMerge() throws IOException {
    // Without the tie, only a bar that cannot pull is left to hold the load up.
    Samples.bracket(model, Samples.TWIN.replace("group=", "acts='compression' group="));
    Invocation sweep = Invocation.of("sweep", model, "--json");
    assertEquals(0, sweep.status(), sweep.err());
    assertEquals("live", Json.of(sweep).at("/members/tie/unsettled/case").asText());
    assertEquals(sweep, Invocation.of("merge", "--json", shard(model, "1/2"), shard(model, "2/2")));
  }

  @Test
  void mergeRefusesShardsThatDoNotAddUp() throws IOException {
    Path first = shard(model, "1/2");
    Path second = shard(model, "2/2");
    assertRefused("shard 2/2", first);
    assertRefused("both shard 1/2", first, first, second);
    assertRefused("is shard 2/3", first, shard(model, "2/3"));
    Samples.bracket(model, Samples.TWIN.replace("0.003", "0.004"));
    assertRefused("different jobs", first, shard(model, "2/2"));
    String whole = Files.readString(second).strip();
    for (int length = 0; length < whole.length(); length += 37) {
      assertRefused(
          "not the whole output", first, Files.writeString(second, whole.substring(0, length)));
    }
  }

  /** The tie goes from 12.5 kN to 50 kN, and so swings to 87.5 kN. */
  @Test
  void everyOutputSaysUnderWhichConditionsItHolds() throws IOException {
    String[] options = {"--within=ties", "--dynamic=2", "--cases=live"};
    Path csv = folder.resolve("csv");
    Invocation sweep =
        Invocation.of("sweep", model, "--json", options[0], options[1], options[2], "--csv", csv);
    JsonNode result = Json.of(sweep);
    assertEquals(List.of("tie", "twin"), keys(result.get("members")));
    assertEquals(87.5e3, number(result, "/members/twin/cases/live/maxAxial/value"), 1e-6);
    assertEquals("[0,0,0]", result.at("/members/twin/cases/live/lostLoad").toString());
    assertTrue(
        sweep.out().contains("\"dynamicFactor\":2.0,\"within\":[\"ties\"],\"cases\":[\"live\"]"));
    assertEquals(
        List.of("condition,value", "dynamicFactor,2.0", "within,ties", "case,live"),
        Files.readAllLines(csv.resolve("conditions.csv")));
    Path first = shard(model, "1/2", options);
    Path second = shard(model, "2/2", options);
    assertEquals(sweep, Invocation.of("merge", "--json", first, second));
    Invocation marked = Invocation.of("merge", "--bom", first, second);
    assertEquals(2, marked.status());
    assertTrue(marked.err().contains("a sweep has no CSV file"), marked.err());
    assertTrue(
        Invocation.of("merge", first, second)
            .out()
            .contains(
                "Sudden losses (dynamic factor 2), only within \"ties\", only under \"live\"."));
    for (int left = 0; left < 3; left++) {
      assertRefused(
          "different jobs", first, shard(model, "2/2", options[left], options[(left + 1) % 3]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--dynamic=0.5, --json, must be from 1",
    "--dynamic=NaN, --json, must be from 1",
    "--within=tie, --json, did you mean \"ties\"",
    "--within=ties, --groups, --groups --only",
    "--within=ties, --only=strut, names no element"
  })
  void plansThatMakeNoSenseAreRefused(String option, String other, String expected) {
    Invocation sweep = Invocation.of("sweep", model, option, other);
    assertEquals(2, sweep.status());
    assertTrue(sweep.err().contains(expected), sweep.err());
  }

  /** Thirty bars in a row, of which the first holds all the others. */
  @Test
  void aSummaryListsTwentyNodesOfAMechanismAndShardsKeepAllThatTheyHad() throws IOException {
    StringBuilder chain =
        new StringBuilder(
            "<model format='1' dimensions='2'><material id='m' E='1'/><node id='0'/><support node='0' fix='pinned'/>");
    for (int n = 1; n <= 30; n++) {
      chain.append(
          "<node id='%1$d' x='%1$d'/><support node='%1$d' fix='uy'/><bar id='%1$d' from='%2$d' to='%1$d' material='m' A='1'/>"
              .formatted(n, n - 1));
    }
    Files.writeString(model, chain + "<step id='cut'><remove element='1'/></step></model>");
    Invocation full = Invocation.of("sweep", model, "--json");
    Invocation summary = Invocation.of("sweep", model, "--json", "--detail=summary");
    assertEquals(30, Json.of(full).at("/members/1/mechanism/nodes").size());
    assertEquals(20, Json.of(summary).at("/members/1/mechanism/nodes").size());
    assertEquals(10, number(Json.of(summary), "/members/1/mechanism/omittedNodes"));
    assertEquals(
        20,
        Json.of(Invocation.of("run", model, "--json", "--detail=summary"))
            .at("/steps/1/mechanism/nodes")
            .size());
    assertEquals(full, Invocation.of("merge", "--json", shard(model, "1/2"), shard(model, "2/2")));
    assertEquals(
        summary,
        Invocation.of(
            "merge",
            "--json",
            "--detail=summary",
            shard(model, "1/2", "--detail=summary"),
            shard(model, "2/2")));
  }

  private static void assertRefused(String expected, Path... shards) {
    List<Object> command = new ArrayList<>(List.of("merge", "--json"));
    command.addAll(List.of(shards));
    Invocation merge = Invocation.of(command.toArray());
    assertEquals(2, merge.status(), merge.err());
    assertEquals("", merge.out());
    assertTrue(merge.err().contains(expected), merge.err());
  }
}
