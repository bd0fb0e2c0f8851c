package org.moveover.j2735.itis;

import java.util.List;

/** ITIS has no punctuation, but the list that a code is from shows where one statement ends and the next begins. */
final class Statements {
    /** The lists below this one say what is happening or what to do; those from it on only qualify. */
    private static final int QUALIFIERS = 7681;

    private static final int RISK = 6913;
    private static final int ALERT = 6916;
    private static final int FIRST_LANE = 8193;
    private static final int LAST_LANE = 8253;
    private static final int FIRST_UNIT = 8705;
    private static final int LAST_UNIT = 8767;

    private Statements() {}

    static boolean beginAt(List<ItisItem> items, int index) {
        boolean complete = isEvent(items, index - 1) || isWithin(items, index - 1, FIRST_UNIT, LAST_UNIT);
        boolean suffix = isWithin(items, index, RISK, ALERT);
        boolean subject = isWithin(items, index, FIRST_LANE, LAST_LANE) && isEvent(items, index + 1);
        return complete && (subject || (isEvent(items, index) && !suffix));
    }

    private static boolean isEvent(List<ItisItem> items, int index) {
        return isWithin(items, index, 1, QUALIFIERS - 1);
    }

    private static boolean isWithin(List<ItisItem> items, int index, int first, int last) {
        return index < items.size()
                && items.get(index) instanceof ItisItem.Code(int code)
                && code >= first
                && code <= last;
    }
}
