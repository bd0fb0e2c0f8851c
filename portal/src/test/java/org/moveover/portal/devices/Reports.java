package org.moveover.portal.devices;

import org.moveover.portal.TestPortal;
import org.moveover.zone.link.ReportedState;

/** Lets the tests of other features speak for a gateway, with no broker between. */
public final class Reports {
    private Reports() {}

    public static void hear(TestPortal portal, String deviceId, ReportedState report) {
        Fleet fleet = portal.service(Fleet.class);
        fleet.hear(deviceId, report);
        portal.service(Memos.class).receive(fleet.find(deviceId).orElseThrow());
    }
}
