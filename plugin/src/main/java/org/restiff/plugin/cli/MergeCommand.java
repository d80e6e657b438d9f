package org.restiff.plugin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.restiff.fem.Reanalysis;
import org.restiff.fem.message.Words;
import org.restiff.fem.option.Settings;
import org.restiff.plugin.batch.Batch;
import org.restiff.plugin.batch.BatchMerge;
import org.restiff.plugin.batch.SweepMerge;
import org.restiff.plugin.cli.console.CommandFailure;
import org.restiff.plugin.cli.console.ExitStatus;
import org.restiff.plugin.cli.console.Streams;
import org.restiff.plugin.cli.option.CsvOptions;
import org.restiff.plugin.cli.option.ReportOption;
import org.restiff.plugin.export.report.Report;
import org.restiff.plugin.json.SweepFile;
import org.restiff.plugin.output.Csv;
import org.restiff.plugin.run.ModelRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code restiff merge}. */
@Command(name = "merge", description = "Joins the shards of a batch or of a sweep.")
final class MergeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "The output folders of a batch's shards, or the JSON files of a sweep's.")
  private List<Path> paths;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a batch's results go (default: the folder that its shards share).")
  private @Nullable Path out;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "For --report: the model that was swept (default: where the shards say it was).")
  private @Nullable Path model;

  @Mixin private ReportOption report;
  @Mixin private SweepOutput output;
  @Mixin private CsvOptions tables;

  @Override
  public ExitStatus run(Streams streams) throws IOException {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toString());
      }
    }
    if (model != null && !report.isGiven()) {
      throw CommandFailure.badInput("--model is for drawing the sweep; add --report");
    }
    if (paths.stream().noneMatch(Files::isDirectory) && out == null) {
      mergeSweep(streams);
      return ExitStatus.SUCCESS;
    }
    if (!paths.stream().allMatch(Files::isDirectory) || output.json || report.isGiven()) {
      throw CommandFailure.badInput(
          "give either a batch's folders, with --out, or a sweep's files, with --json, --top or --report");
    }
    if (out == null && paths.size() > 1) {
      throw CommandFailure.badInput("shards in several folders need --out DIR");
    }
    Path target = out == null ? paths.get(0) : out;
    return BatchCommand.conclude(
        streams, BatchMerge.merge(paths, target, tables.form()), target.resolve(Batch.SUMMARY));
  }

  private void mergeSweep(Streams streams) throws IOException {
    if (tables.form() != Csv.PLAIN) {
      throw CommandFailure.badInput("--bom is for a batch's summary; a sweep has no CSV file");
    }
    SweepFile merged = SweepMerge.merge(paths);
    Optional<Path> swept = report.isGiven() ? sweptModel(merged.source()) : Optional.empty();
    Settings settings = SweptModel.settings(merged.sweep());
    List<Path> inputs = Stream.concat(paths.stream(), swept.stream()).toList();
    try (Report page = report.open(settings, inputs)) {
      output.write(streams, merged, null);
      if (page != null && swept.isPresent()) {
        Reanalysis analysis = ModelRun.analyse(ModelRun.read(swept.get()), settings);
        page.swept(merged.sweep(), analysis);
      } else if (page != null) {
        page.listed(merged);
        if (!output.json) {
          streams.println(
              "WARNING: the report lists the losses but cannot draw them: "
                  + advice(merged.source()));
        }
      }
    }
  }

  private Optional<Path> sweptModel(SweepFile.@Nullable Source source) throws IOException {
    if (model == null) {
      return source == null ? Optional.empty() : SweptModel.find(source, paths.get(0));
    } else if (!Files.exists(model)) {
      throw new NoSuchFileException(model.toString());
    } else if (source == null) {
      throw CommandFailure.badInput("--model: " + advice(null));
    } else if (!SweptModel.matches(source, model)) {
      throw CommandFailure.badInput(
          "--model " + model + " is not the model that was swept, or has changed since");
    }
    return Optional.of(model);
  }

  private static String advice(SweepFile.@Nullable Source source) {
    return source == null
        ? "these shards are too old to say which model they are of; sweep again"
        : Words.quote(source.file())
            + " has moved or changed; give the model that was swept with --model";
  }
}
