package org.freeboard.web.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Answers each request that the gate lets in. Only a POST changes anything. */
final class Routes {
    private static final int JOBS_KEPT = 8;

    private final Workspace workspace;
    private final JobStarter starter;
    private final NavigableMap<Integer, Job> jobs = new TreeMap<>();

    Routes(Workspace workspace, boolean allowProgram) {
        this.workspace = workspace;
        starter = new JobStarter(workspace, allowProgram);
    }

    Response answer(String method, String path, Request request) throws IOException {
        return switch (method + " " + path) {
            case "GET " -> asset("web/page/index.html");
            case "GET api/folder" ->
                Response.json(Map.of(
                        "path",
                        workspace.root().toString(),
                        "key",
                        Workspace.digest(workspace.root().toString().getBytes(StandardCharsets.UTF_8)),
                        "allowProgram",
                        starter.allowProgram(),
                        "uploadBytes",
                        Request.FILE_BYTES,
                        "files",
                        workspace.list().stream().map(FileKind::describe).toList(),
                        "starts",
                        StartingPoint.ALL.stream()
                                .map(point -> Map.of("id", point.id(), "label", point.label()))
                                .toList()));
            case "GET api/file" -> Response.json(open(request.require("name")));
            case "GET api/revision" -> Response.json(Map.of("revision", workspace.revision(request.require("name"))));
            case "GET api/river-choices" ->
                Response.json(new RiverStudyWriter(workspace, request.require("name")).choices());
            case "GET api/job" -> Response.json(job(request).status());
            case "GET report.html" -> Response.report(job(request).report().html());
            case "GET report.zip" -> Response.archive(job(request).archive());
            case "POST api/upload" -> added(workspace.add(request.require("name"), request.body(Request.FILE_BYTES)));
            case "POST api/start" ->
                added(StartingPoint.named(request.require("id")).copyTo(workspace));
            case "POST api/river-study" ->
                added(new RiverStudyWriter(workspace, request.require("name")).write(request));
            case "POST api/check" -> Response.json(DraftReview.of(workspace, request.require("name"), request.text()));
            case "POST api/save" ->
                Response.json(Map.of(
                        "revision",
                        workspace.save(request.require("name"), request.text(), request.require("revision"))));
            case "POST api/draft" -> {
                workspace.keepDraft(request.require("name"), request.text(), request.require("revision"));
                yield Response.json(Map.of());
            }
            case "POST api/drop-draft" -> {
                workspace.dropDraft(request.require("name"));
                yield Response.json(Map.of());
            }
            case "POST api/job" -> Response.json(Map.of("id", start(request)));
            case "POST api/stop" -> {
                job(request).stop();
                yield Response.json(Map.of());
            }
            default -> {
                if (!method.equals("GET")
                        || !path.matches("(page|ace)/[a-z_-]+\\.(js|css|svg)|[a-z-]+\\.schema\\.json")) {
                    throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
                }
                yield asset((path.endsWith(".json") ? "study/" : "web/") + path);
            }
        };
    }

    private static Response asset(String name) throws IOException {
        return Response.asset(name, Resources.read(name));
    }

    private static Response added(String name) {
        return Response.json(FileKind.describe(name));
    }

    private Map<String, Object> open(String name) throws IOException {
        String text = workspace.text(name);
        return Map.of(
                "text",
                text,
                "revision",
                Workspace.digest(text.getBytes(StandardCharsets.UTF_8)),
                "draft",
                workspace.draft(name));
    }

    /** One job has the machine at a time, so a new one stops the last. */
    private synchronized int start(Request request) throws IOException {
        stop();
        int id = jobs.isEmpty() ? 1 : jobs.lastKey() + 1;
        jobs.put(id, starter.start(request));
        jobs.headMap(id - JOBS_KEPT, true).clear();
        return id;
    }

    private synchronized Job job(Request request) {
        Job job = jobs.get(request.number("id").orElse(0.0).intValue());
        if (job == null) {
            throw new Refusal(Refusal.NOT_FOUND, "That run is no longer kept. Run it again.");
        }
        return job;
    }

    synchronized void stop() {
        if (!jobs.isEmpty()) {
            jobs.lastEntry().getValue().stop();
        }
    }
}
