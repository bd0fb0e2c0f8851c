package org.moveover.j2735;

import java.util.regex.Pattern;

/**
 * What text calls a field, alternative or enumerator of a later edition: {@code _ext} and its place among the
 * additions. JER and XER have no form for those, and no ASN.1 name starts with an underscore.
 */
final class AddedName {
    /** The member that holds {@link Extensions#slots()}. */
    static final String SLOTS = "_extSlots";

    private static final String PREFIX = "_ext";
    private static final Pattern FORM = Pattern.compile(PREFIX + "\\d{1,8}");

    private AddedName() {}

    static String of(int index) {
        return PREFIX + index;
    }

    static boolean matches(String name) {
        return FORM.matcher(name).matches();
    }

    static int index(String name) {
        return Integer.parseInt(name.substring(PREFIX.length()));
    }
}
