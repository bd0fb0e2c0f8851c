package org.moveover.portal.zones;

import org.moveover.portal.shell.News;

/** A zone was declared, changed, ended or resumed. Listen for it after the commit. */
public record ZoneChanged(DeclaredZone zone) implements News {}
