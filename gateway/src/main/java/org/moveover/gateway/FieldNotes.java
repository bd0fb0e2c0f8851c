package org.moveover.gateway;

import java.nio.file.Path;
import java.util.Optional;
import org.moveover.gateway.scene.Scene;
import org.moveover.zone.Declaration;
import org.moveover.zone.json.Field;
import org.moveover.zone.link.Format;
import tools.jackson.databind.node.ObjectNode;

/** What the crew has said that still holds. */
record FieldNotes(Optional<Scene> scene, Optional<Correction> correction) {
    static final FieldNotes BLANK = new FieldNotes(Optional.empty(), Optional.empty());

    FieldNotes with(Scene next) {
        return new FieldNotes(Optional.of(next), correction);
    }

    FieldNotes with(Correction next) {
        return new FieldNotes(scene, Optional.of(next));
    }

    FieldNotes withoutScene() {
        return new FieldNotes(Optional.empty(), correction);
    }

    FieldNotes withoutCorrection() {
        return new FieldNotes(scene, Optional.empty());
    }

    Declaration corrected(Declaration zone) {
        return correction.map(known -> known.applyTo(zone)).orElse(zone);
    }

    /** Keeps the notes across a restart. Only {@link #flush} waits for the disk. */
    static final class Store {
        private final StateFile file;

        Store(Path folder, String deviceId) {
            file = new StateFile(folder, "scene", deviceId, "notes of the scene");
        }

        FieldNotes load() {
            return file.load(Store::parse).orElse(BLANK);
        }

        void keep(FieldNotes notes) {
            ObjectNode document = Format.newDocument();
            notes.scene.ifPresent(scene -> document.set("scene", scene.write()));
            notes.correction.ifPresent(correction -> document.set("correction", correction.write()));
            file.keep(Format.payload(document));
        }

        void flush() {
            file.flush();
        }

        Optional<String> problem() {
            return file.problem();
        }

        private static FieldNotes parse(byte[] payload) {
            Field notes = Format.open(payload);
            return new FieldNotes(
                    notes.get("scene").optional(Scene::read),
                    notes.get("correction").optional(Correction::read));
        }
    }
}
