package org.restiff.plugin.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.restiff.fem.Reanalysis;
import org.restiff.fem.model.Model;
import org.restiff.fem.result.Effort;
import org.restiff.fem.result.Mechanism;
import org.restiff.fem.result.Outcome;
import org.restiff.plugin.result.Extras;
import org.restiff.plugin.run.RunListener;
import org.restiff.plugin.run.StepReport;

/** Writes a run as one JSON object, each step on a line of its own as soon as it is solved. */
public final class RunJson implements RunListener {
  private static final Effort NO_EFFORT = new Effort(false, 0, 0, 0, 0, 0, 0);

  private final JsonGenerator json;
  private final ResultJson parts;
  private final Excerpt excerpt;
  private final boolean summary;
  private final boolean timings;

  /** Starts the result of a model. */
  public RunJson(OutputStream out, Model model, Detail detail, Extras extras, boolean timings)
      throws IOException {
    excerpt = Excerpt.of(detail, extras);
    summary = detail == Detail.SUMMARY;
    this.timings = timings;
    json = ResultJson.generator(out);
    parts = new ResultJson(json);
    parts.begin(model.name(), Reanalysis.kernel());
    json.writeArrayFieldStart("steps");
    json.writeRaw('\n');
  }

  @Override
  public void step(StepReport step) throws IOException {
    Outcome outcome = step.outcome();
    json.writeStartObject();
    json.writeStringField("id", step.id());
    if (outcome == null) {
      parts.invalid(step.problem());
    } else {
      parts.outcome(
          summary && outcome instanceof Mechanism moves ? moves.summary() : outcome, excerpt);
    }
    List<String> unloaded = step.unloaded();
    if (!unloaded.isEmpty()) {
      parts.strings("unloaded", unloaded);
    }
    if (step.redundancy() != null) {
      parts.redundancy(step.redundancy());
    }
    if (timings) {
      parts.seconds(outcome == null ? NO_EFFORT : outcome.effort());
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    parts.end();
  }
}
