package org.moveover.portal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.moveover.zone.BadInputException;
import org.moveover.zone.text.Text;

/** The optional settings in the data folder, opened as any user's text is. */
final class SettingsFile {
    static final String NAME = "settings.properties";

    private SettingsFile() {}

    static Map<String, Object> read(Path file) {
        var settings = new HashMap<String, Object>();
        if (Files.exists(file)) {
            var lines = new Properties();
            try (Reader text = Text.open(file)) {
                lines.load(text);
            } catch (IOException e) {
                throw Text.unreadable(file, e);
            } catch (IllegalArgumentException e) {
                throw new BadInputException("cannot read " + file + ": write each backslash twice", e);
            }
            lines.stringPropertyNames()
                    .forEach(name -> settings.put(name, lines.getProperty(name).strip()));
        }
        return settings;
    }
}
