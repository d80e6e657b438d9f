package org.restiff.plugin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.restiff.plugin.cli.Json.keys;
import static org.restiff.plugin.cli.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, envelopes, chosen cases, spins and deletions, as the commands show them. */
class ChecksCommandTest {
  /**
   * A simple span of 8 m with I = 4.5e-4 and W = 3e-3. Under "down" M = wL²/8 = 80 kN m, and it
   * sags by 5wL⁴/384EI. Under "up" M is half that, with a thrust of 100 kN.
   */
  private static final String SPAN =
      """
      <model format="1" dimensions="2">
        <material id="m" E="2e11" allowable="1e8"/>
        <section id="s" shape="rectangle" b="0.2" h="0.3"/>
        <section id="bare" A="0.06" Iz="4.5e-4"/>
        <node id="a" x="0" y="0"/> <node id="b" x="8" y="0"/>
        <support node="a" fix="pinned"/> <support node="b" fix="uy"/>
        <beam id="span" from="a" to="b" material="m" section="s"/>
        <loadCase id="down"><lineLoad element="span" wy="-1e4"/></loadCase>
        <loadCase id="up"><lineLoad element="span" wy="5e3"/><force node="b" fx="-1e5"/></loadCase>
        <loadCase id="part" alone="false"><lineLoad element="span" wy="-1e3"/></loadCase>
      """;

  private static final double EULER = Math.PI * Math.PI * 2e11 * 2e-4 / 64;

  @TempDir Path folder;

  @Test
  void aStepEndsWithWhatGoverns() throws IOException {
    List<String> lines = words(Invocation.of("run", span("")).out());
    assertEquals(
        List.of(
            "down stands 0.0059259 0 80000 0.267 0.000",
            "up stands 0.0029632 -100000 40000 0.150 0.016",
            "governing stands 0.0059259 -100000 80000 0.267 0.016",
            "where span span span span span",
            "under down up down down up"),
        lines.subList(4, 9));
  }

  @Test
  void aStepSaysWhoseLoadsItTookAway() throws IOException {
    Path model =
        span(
            """
            <beam id="twin" from="a" to="b" material="m" section="s"/>
            <step id="no load on it" keep="false"><remove element="twin"/></step>
            <step id="deleted" keep="false"><delete element="span"/></step>
            <step id="put back"><remove element="span"/><restore element="span"/></step>
            <step id="removed"><remove element="span"/></step>
            <step id="gone before"><delete element="span"/></step>
            """);
    String note = "the loads along \"span\" are no longer on the structure";
    assertEquals(
        List.of(
            "base",
            "no load on it *",
            "deleted *",
            note,
            "put back",
            "removed",
            note,
            "gone before"),
        words(run(model).out()).stream()
            .filter(line -> line.matches(".* \\((factor|update).*|the loads .*"))
            .map(line -> line.replaceFirst(" \\(.*", ""))
            .toList());
    List<String> unloaded = new ArrayList<>();
    Json.of(run(model, "--json"))
        .get("steps")
        .forEach(step -> unloaded.add(step.path("unloaded").toString()));
    assertEquals(List.of("", "", "[\"span\"]", "", "[\"span\"]", ""), unloaded);
  }

  @Test
  void whatWasNotCheckedNeverStandsBare() throws IOException {
    Path model = write(SPAN.replace("section=\"s\"", "section=\"bare\"") + "</model>");
    String table = run(model, "--envelope", "--redundancy", "--csv", folder).out();
    assertFalse(table.contains("stands"), table);
    assertTrue(words(table).contains("down not checked 0.0059259 0 80000 >= 0.000 0.000"), table);
    assertTrue(words(table).contains("span 0 -100000 40000 80000 -40000 >= 0.017 0.007"), table);
    run("batch", model, "--out", folder);
    for (String name : List.of("steps", "cases", "elements", "envelope", "summary")) {
      String rows = String.join("\n", csv(name));
      assertTrue(rows.contains(",not checked") && !rows.contains("stands"), rows);
    }
    assertFalse(run(model, "--watch", "b").out().contains("stands"));
  }

  @Test
  void aMemberWithoutAnAllowableOrBentAsABarIsNotChecked() throws IOException {
    Path model =
        span(
            """
            <material id="plain" E="1e9"/>
            <bar id="odd" from="a" to="b" material="plain" section="s"/>
            <bar id="loaded" from="a" to="b" material="m" section="s"/>
            <loadCase id="across"><lineLoad element="loaded" wy="-1"/></loadCase>
            """);
    JsonNode cases = Json.of(run(model, "--json")).at("/steps/0/cases");
    assertEquals("not checked", cases.at("/down/verdicts/odd").asText());
    assertEquals("stands", cases.at("/down/verdicts/loaded").asText());
    assertEquals("not checked", cases.at("/across/verdicts/loaded").asText());
    assertTrue(run(model).out().contains(">= 0.267"));
  }

  @Test
  void theEnvelopeNamesTheCaseThatGovernsInJsonThePipeAndTheExports() throws IOException {
    Path model = span("");
    JsonNode step =
        Json.of(
                run(
                    model,
                    "--json",
                    "--envelope",
                    "--stations=3",
                    "--csv",
                    folder,
                    "--vtu",
                    folder))
            .at("/steps/0");
    JsonNode span = step.at("/envelope/span");
    assertEquals("stands", step.get("verdict").asText());
    assertEquals(80e3, number(step, "/cases/down/maxMoment/value"), 1e-6);
    assertEquals(80e3, number(span, "/highestMz/value"), 1e-6);
    assertEquals(-40e3, number(span, "/lowestMz/value"), 1e-6);
    assertEquals(-40e3, number(span, "/lowestVy/value"), 1e-6);
    assertEquals(80e3 / 3e-3 / 1e8, number(span, "/utilisation/value"), 1e-12);
    assertEquals(1e5 / EULER, number(span, "/buckling/value"), 1e-12);
    assertEquals("down", span.at("/highestMz/case").asText());
    assertEquals("up", span.at("/buckling/case").asText());

    String query = "{\"command\": \"query\", \"envelope\": true}";
    assertEquals(span, Json.of(Invocation.withInput(query, "pipe", model)).at("/envelope/span"));
    assertTrue(
        csv("envelope").stream().anyMatch(row -> row.matches("base,span,lowestMz,-.*,up,stands")));
    assertEquals(80e3, Double.parseDouble(csv("memberForces").get(2).split(",", -1)[9]), 1e-6);
    assertTrue(Files.readString(folder.resolve("step-0000.vtu")).contains("envelope lowestMz"));
    assertEquals(2, Invocation.of("run", model, "--envelope", "--watch", "b").status());
  }

  @Test
  void ofManyCasesTheTableShowsThoseThatGovern() throws IOException {
    String combination = "<combination id='c%1$s'><factor case='part' value='%1$s'/></combination>";
    Path model =
        span(
            IntStream.rangeClosed(1, 40)
                .mapToObj(combination::formatted)
                .collect(Collectors.joining()));
    String table = run(model).out();
    assertTrue(words(table).contains("under c40 up c40 c40 up"), table);
    assertTrue(table.contains("40 that govern nothing (overstressed: 2, stands: 38)"), table);
    assertFalse(table.contains("c39"), table);
    assertTrue(run(model, "--all-cases").out().contains("c39"));
  }

  @Test
  void onlyChosenCasesAndThoseThatStandAloneAreReported() throws IOException {
    Path model = span("<combination id='all'><factor case='part' value='2'/></combination>");
    String cases = "/steps/0/cases";
    assertEquals(List.of("down", "up", "all"), keys(Json.of(run(model, "--json")).at(cases)));
    assertEquals(
        List.of("up", "part"), keys(Json.of(run(model, "--json", "--cases=part,up")).at(cases)));
    assertEquals(2, Invocation.of("run", model, "--cases", "dawn").status());

    String query = "{\"command\": \"query\"}";
    assertEquals(
        List.of("up"),
        keys(Json.of(Invocation.withInput(query, "pipe", model, "--cases=up")).get("cases")));
    String part = "{\"command\": \"query\", \"cases\": \"part\"}";
    assertTrue(Invocation.withInput(part, "pipe", model).out().contains("onlyCases"));
  }

  @Test
  void aBatchKeepsOnlyResultsOfTheSameChoices() throws IOException {
    Path model = span("");
    Path out = folder.resolve("out");
    for (String choice :
        List.of("--cases=up", "--cases=down", "--envelope", "--stations=3", "--stations=4")) {
      assertTrue(
          run("batch", model, "--out", out, "--resume", choice).out().contains("Kept 0 "), choice);
      assertTrue(
          run("batch", model, "--out", out, "--resume", choice).out().contains("Kept 1 "), choice);
    }
  }

  @Test
  void aSpinIsNamedInEveryOutput() throws IOException {
    Path model =
        write(
            """
            <model format="1">
              <material id="m" E="2e11" nu="0.3"/> <section id="s" shape="rod" d="0.1"/>
              <node id="a" x="0" y="0"/> <node id="b" x="0" y="0" z="3"/>
              <support node="a" fix="pinned"/> <support node="b" fix="ux uy"/>
              <beam id="post" from="a" to="b" material="m" section="s"/>
              <loadCase id="load"><force node="b" fz="-1e3"/></loadCase>
            </model>
            """);
    Path page = folder.resolve("r.html");
    String table = run(model, "--report", page, "--csv", folder, "--vtu", folder).out();
    assertTrue(table.contains("spin about Z is held, at \"a\", \"b\""), table);
    assertTrue(Files.readString(page).contains("spin about Z is held"));
    assertEquals(3, csv("spins").size());
    assertTrue(Files.readString(folder.resolve("step-0000.vtu")).contains("\"spin\""));
    Invocation pipe = Invocation.withInput("{\"command\": \"query\"}", "pipe", model);
    assertEquals("[\"a\",\"b\"]", Json.of(pipe).at("/spins/0/nodes").toString());
  }

  @Test
  void slackBracingIsSaidToLeaveNoSwayStiffness() throws IOException {
    Path model =
        write(
            """
            <model format="1" dimensions="2">
              <material id="m" E="2e11"/>
              <node id="a" x="-4" y="0"/> <node id="b" x="0" y="0"/> <node id="c" x="4" y="0"/>
              <node id="top" x="0" y="3"/>
              <support node="a" fix="pinned"/> <support node="b" fix="pinned"/>
              <support node="c" fix="pinned"/>
              <bar id="mast" from="b" to="top" material="m" A="1e-2"/>
              <bar id="left" from="a" to="top" material="m" A="1e-3" acts="tension"/>
              <bar id="right" from="c" to="top" material="m" A="1e-3" acts="tension"/>
              <loadCase id="dead"><force node="top" fy="-1e5"/></loadCase>
            </model>
            """);
    String table = run(model).out();
    assertTrue(table.contains("2 slack") && table.contains("no sway stiffness"), table);
    assertTrue(table.contains("tightens: unloaded motion is held, at "), table);
  }

  @Test
  void aDeletedIdServesAnotherElementInEveryOutput() throws IOException {
    Path model =
        Samples.bracket(
            folder.resolve("bracket.xml"),
            Samples.TWIN
                + "<step id='gone'><delete element='tie'/></step><step id='again'>"
                + "<bar id='tie' from='a' to='c' material='steel' A='0.006'/></step>");
    Path page = folder.resolve("r.html");
    JsonNode steps =
        Json.of(run(model, "--json", "--report", page, "--csv", folder, "--vtu", folder))
            .get("steps");
    assertEquals(List.of("strut", "twin"), keys(steps.at("/1/cases/live/axial")));
    // Beside the strut, with three times its area, the new bar takes 30 of the 40 kN.
    assertEquals(-30e3, number(steps, "/2/cases/live/axial/tie"), 1e-6);
    List<String[]> rows =
        csv("elements").stream()
            .filter(row -> row.contains(",tie,"))
            .map(row -> row.split(",", -1))
            .toList();
    assertEquals(List.of("base", "again"), rows.stream().map(row -> row[0]).toList());
    assertEquals(-30e3, Double.parseDouble(rows.get(1)[3]), 1e-6);
    assertEquals(1, csv("ids").stream().filter(row -> row.endsWith(",tie")).count());
    assertTrue(Files.readString(folder.resolve("step-0001.vtu")).contains("NumberOfCells=\"2\""));
    assertTrue(Files.readString(folder.resolve("step-0002.vtu")).contains("NumberOfCells=\"3\""));
    assertTrue(Files.readString(page).contains("\"added\":0,\"removed\":1"));
    assertTrue(Files.readString(page).contains("\"added\":1,\"removed\":0"));
  }

  private Path span(String more) throws IOException {
    return write(SPAN + more + "</model>");
  }

  private Path write(String model) throws IOException {
    return Files.writeString(folder.resolve("model.xml"), model);
  }

  private static Invocation run(Path model, Object... options) {
    return run("run", Stream.concat(Stream.of(model), Stream.of(options)).toArray());
  }

  private static Invocation run(String command, Object... arguments) {
    Invocation done =
        Invocation.of(Stream.concat(Stream.of(command), Stream.of(arguments)).toArray());
    assertEquals(0, done.status(), done.err());
    return done;
  }

  private List<String> csv(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".csv"));
  }

  /** Returns a table's lines with single spaces between their words. */
  private static List<String> words(String table) {
    return table.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }
}
