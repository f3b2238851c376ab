package org.freeboard.report.internal.study;

import java.util.List;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.river.RiverProfiles;
import org.freeboard.study.internal.run.StudyResult;

/** What a river adds to a study's report. */
final class RiverPart {
    private RiverPart() {}

    static void add(StudyResult result, Document document, JsonObject json) {
        List<JsonObject> roles = result.study().inputs().variables().stream()
                .flatMap(variable -> variable.slot().stream())
                .map(slot -> new JsonObject().put("name", slot.name()).put("stands_for", slot.role()))
                .toList();
        if (!roles.isEmpty()) {
            json.put("river_variables", roles);
        }
        RiverProfiles.add(result, document, json);
    }
}
