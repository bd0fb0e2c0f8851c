package org.moveover.portal.broker;

/** Knows the enrolled gateways' passwords. */
public interface DeviceCredentials {
    boolean accepts(String deviceId, String password);
}
